import { cpSync, existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transform } from '../../src/index.ts';
import { JSX_TYPES, tsconfig, useProjects } from '../hosts/typescript/support.js';
import { ROOT } from '../support/package.js';
import { createProject as createWithTools, snippetFiles } from './support.js';

const createProject = useProjects();
const PLUGIN = 'jsx-directives/typescript';
const LOOP = `export const rows = <b x-for={n in [1]}>{n.toFixed()}</b>;\nexport const after = 1;\n`;
const SMALL = { lib: ['es2015'] };

const withJsx = (version, compilerOptions, files) =>
  createProject(version, {
    'tsconfig.json': tsconfig({ ...SMALL, ...compilerOptions }),
    'jsx.d.ts': JSX_TYPES,
    ...files,
  });

describe('with no directives, the output and exit code are those of tsc', () => {
  const FILES = {
    'tsconfig.json': tsconfig({ ...SMALL, outDir: 'out' }, { include: ['*.ts'] }),
    'a.ts': `export function f(a: { b: { c: string } }) {}\nconst v = { b: { c: 1 } };\n\tf(v);\nf();\nf(\n{ b: { c: '' } },\n[\n1,\n2,\n3,\n4]);\n`,
    'b.ts': `export const b: { n: string } = { n: 1 };\n`,
    'bad/tsconfig.json': tsconfig({
      ...SMALL,
      nope: 1,
      sourceMap: true,
      inlineSourceMap: true,
      types: ['no'],
    }),
    'bad/a.ts': 'export {};',
    'conflict/tsconfig.json': tsconfig({
      incremental: false,
      noEmit: true,
      isolatedDeclarations: true,
      ...SMALL,
    }),
    'conflict/a.ts': 'export {};',
    'syntax/tsconfig.json': tsconfig(SMALL),
    'syntax/a.ts': 'export const a: string = 1;\nlet = ;\n',
    'late/tsconfig.json': tsconfig({ lib: ['es5'], noEmit: true }),
    'late/a.ts':
      'export function* a() { yield 1; }\nexport async function b() {}\nexport const c: string = 1;',
    'empty/tsconfig.json': '{}',
    'cycle/tsconfig.json': tsconfig({ composite: true }, { files: [], references: [{ path: '.' }] }),
    'lib/tsconfig.json': tsconfig({ ...SMALL, composite: true, outDir: 'out' }),
    'lib/a.ts': 'export const a = 1;',
    'app/tsconfig.json': tsconfig({ ...SMALL, noEmit: true }, { references: [{ path: '../lib' }] }),
    'app/a.ts': `import { a } from '../lib/a';\nexport const b: string = a;`,
  };
  // Before 7, tsc itself does the printing.
  const CASES = [
    [5, '--pretty'],
    [6, '--pretty'],
    ...[
      '--pretty',
      '--noEmit --pretty',
      '--noEmit --strict false --noUnusedParameters --lib es5,es2015.core',
      '--noEmitOnError --declaration',
      '--noCheck --sourceMap --declaration --listEmittedFiles --listFiles',
      '--listFilesOnly',
      '--ignoreConfig b.ts --noEmit --pretty --skipLibCheck --lib es5',
      '--nope',
      '-p bad --pretty',
      '-p conflict --pretty',
      '-p syntax',
      '-p late',
      '--ignoreConfig b.ts --noLib',
      '-p empty --pretty',
      '-p app',
      '-b app --pretty',
      '-b app --outDir x',
      '-b missing',
      '-b cycle',
    ].map((args) => [7, args]),
  ];

  test.each(CASES)('TypeScript %i: %s', (version, line) => {
    const project = createProject(version, FILES);
    const args = line.split(' ').filter(Boolean);
    expect(project.check(...args)).toEqual(project.tsc(...args));
  });
});

describe.each([5, 6, 7])('TypeScript %i', (version) => {
  test('emits code, declarations with no helpers, and maps of the original', () => {
    const options = { outDir: 'out', declaration: true, declarationMap: true, inlineSourceMap: true };
    const project = withJsx(version, { ...options, inlineSources: true }, { 'a.tsx': LOOP });
    expect(project.check()).toEqual({ status: 0, output: '' });
    expect(project.read('out/a.d.ts')).toMatch(
      /^export declare const rows: JSX.Element\[\];\nexport declare const after/,
    );
    expect(
      originalPositionFor(new TraceMap(project.read('out/a.d.ts.map')), { line: 2, column: 21 }),
    ).toMatchObject({
      source: '../a.tsx',
      line: 2,
      column: 13,
    });

    const code = project.read('out/a.jsx');
    const map = new TraceMap(atob(code.split('base64,')[1]));
    const before = code.slice(0, code.indexOf('toFixed')).split('\n');
    expect(code).not.toContain('x-for');
    expect(map.sourcesContent).toEqual([LOOP]);
    expect(originalPositionFor(map, { line: before.length, column: before.at(-1).length })).toMatchObject({
      line: 1,
      column: LOOP.indexOf('toFixed'),
    });
  });

  test('builds each reference with its own options, and never goes stale', () => {
    const plugins = [{ name: PLUGIN, prefix: 'r' }];
    const project = createProject(version, {
      'tsconfig.json': tsconfig(
        { ...SMALL, noEmit: true },
        { include: ['*.tsx'], references: [{ path: 'lib' }] },
      ),
      'a.tsx': `/// <reference path="lib/jsx.d.ts" />\nimport { rows } from './lib/a';\nexport const a = <b x-for={row in rows}>{row.tag}</b>;`,
      'lib/tsconfig.json': tsconfig({ ...SMALL, composite: true, outDir: 'out', plugins }),
      'lib/jsx.d.ts': JSX_TYPES,
      'lib/a.tsx': LOOP.replace('x-for', 'r-for'),
    });
    expect(project.check('-b')).toEqual({ status: 0, output: '' });
    expect(project.tsc('-b', 'lib').output).toContain("Cannot find name 'n'");

    // Plain tsc finds no fault in this, and records that.
    project.write({ 'lib/a.tsx': 'export const rows = [<b r-else />];' });
    expect(project.tsc('-b', 'lib').status).toBe(0);
    for (let run = 0; run < 2; run++) {
      const { status, output } = project.check('-b', 'lib');
      expect(output).toMatch(/^lib\/a.tsx\(1,25\): error TS99000: r-else has no r-if.*\n$/);
      expect(status).not.toBe(0);
    }
  });
});

describe.each([6, 7])('TypeScript %i', (version) => {
  test("gives a file that does not parse tsc's own errors", () => {
    const project = withJsx(
      version,
      { noEmit: true },
      { 'a.tsx': `${LOOP}export const b = <i x-if={after}>;\n` },
    );
    expect(project.check()).toEqual(project.tsc());
  });

  test('shows no errors that come only from Babel giving up', () => {
    const project = withJsx(version, { noEmit: true }, { 'a.tsx': `${LOOP}const after = 2;\n` });
    expect(project.check().output).toMatch(/^(a.tsx\(3,7\): error TS(2451|2395).*\n)+$/);
  });

  test('emits nothing until an error of the compiler is mended', () => {
    const files = { 'a.tsx': 'export const a = <b x-else />;' };
    const project = withJsx(version, { noEmitOnError: true, incremental: true }, files);
    expect(project.check()).toEqual({
      status: 1,
      output: expect.stringMatching(/^a.tsx\(1,21\): error.*\n$/),
    });
    expect(existsSync(join(project.path, 'a.jsx'))).toBe(false);
    project.write({ 'a.tsx': LOOP });
    expect(project.check()).toEqual({
      status: 0,
      output: '',
    });
    expect(existsSync(join(project.path, 'a.jsx'))).toBe(true);
  });

  test('refuses a map that it cannot correct', () => {
    const { status, output } = withJsx(version, { sourceMap: true }, { 'a.tsx': LOOP }).check(
      '--sourceRoot',
      '/',
    );
    expect(output).toContain('cannot write maps with --sourceRoot');
    expect(status).toBe(2);
  });

  test('watches files and options', async () => {
    const project = withJsx(version, { outDir: 'out' }, { 'a.tsx': LOOP });
    const shared = withJsx(version, {}, { 'src/first.ts': 'export {};' });
    const child = project.start('--watch');
    const closed = new Promise((resolve) => child.on('close', resolve));
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    const until = (pattern) =>
      new Promise((resolve, reject) => {
        output = '';
        child.stdout.on('data', () => pattern.test(output) && resolve());
        closed.then(() => reject(new Error(`Ended before ${pattern}.\n${output}`)));
      });
    // tsc reports before its watchers are in place, so it can miss a change that follows at once.
    async function change(name, text, pattern) {
      function save() {
        if (!name.endsWith('.json')) rmSync(join(project.path, name), { force: true });
        project.write({ [name]: text });
      }
      const again = setInterval(save, 5000);
      save();
      await until(pattern).finally(() => clearInterval(again));
    }
    try {
      await until(/Found 0 errors/);
      await change(
        'new/b.tsx',
        LOOP.replace('toFixed', 'trim'),
        /new\/b.tsx\(1,44\): error TS2339.*Found 1 error\./s,
      );
      const options = tsconfig({ ...SMALL, outDir: 'out', plugins: [{ name: PLUGIN, prefix: 'r' }] });
      await change('tsconfig.json', options, /a.tsx\(1,31\): error TS2304.*Watching/s);
      await change('tsconfig.json', options.replace('"r"', '"r-"'), /"prefix"/);
      await change('tsconfig.json', '{ "compilerOptions": { "strict": ', /error/);
      const beside = `../${basename(shared.path)}/src`;
      await change(
        'tsconfig.json',
        tsconfig({ ...SMALL, noEmit: true }, { include: [beside] }),
        /Found 0 errors/,
      );
      await change(`${beside}/second.ts`, 'export const a: string = 1;', /second.ts\(1,14\): error TS2322/);
    } finally {
      child.kill();
      await closed;
    }
  });
});

describe('TypeScript 7 reports after an edit what it would report afresh', () => {
  const OPTIONS = {
    ...SMALL,
    noEmit: true,
    resolveJsonModule: true,
    jsx: 'react-jsx',
    jsxImportSource: 'library',
  };
  const FILES = {
    'tsconfig.json': tsconfig(OPTIONS),
    'node_modules/library/jsx-runtime.d.ts': `export ${JSX_TYPES.replace('key?', 'children?: unknown; key?')}`,
    'a.tsx': `import { rows } from './middle';
import data from './data.json';
import { width } from 'library';
export const a = <b x-for={row in rows} key={row} id="a">/*é😀*/{row * data.n * width * scale}</b>;
export const unused = <b x-for={n in 2} />;`,
    'middle.ts': `export { rows } from './rows';`,
    'rows.ts': 'export const rows = [1];',
    'data.json': '{ "n": 1 }',
    'global.d.ts': 'declare const scale: number;',
    'node_modules/library/package.json': '{ "types": "number.d.ts" }',
    'node_modules/library/number.d.ts': 'export const width: number;',
    'node_modules/library/string.d.ts': 'export const width: string;',
  };
  const EDITS = [
    ['rows.ts', '[1]', `['1']`],
    ['data.json', '1', '"1"'],
    ['global.d.ts', 'number', 'string'],
    ['node_modules/library/jsx-runtime.d.ts', 'id?: string', 'id?: number'],
    ['node_modules/library/package.json', 'number', 'string'],
    ['tsconfig.json', '"strict"', '"noUnusedParameters": true, "strict"'],
    ['a.tsx', 'id="a"', 'id="a" x-else'],
  ];

  test.each(EDITS)('%s', (name, from, to) => {
    const project = createProject(7, FILES);
    expect(project.check()).toEqual({ status: 0, output: '' });
    project.write({ [name]: FILES[name].replace(from, to) });
    const after = project.check();
    expect(after.output).toContain('error');
    expect(project.check('--incremental', 'false')).toEqual(after);
  });

  test.each([
    ['attributes.ts', 'size: Size', 'size: string'],
    ['size.ts', 'number', 'string'],
  ])('%s, where a source file adds to the types of JSX', (name, from, to) => {
    const files = {
      ...FILES,
      'a.tsx': 'export const a = <i size={1} />;',
      'size.ts': 'export type Size = number;',
      'attributes.ts': `import type { Size } from './size';
        declare module 'library/jsx-runtime' /* note */ { namespace JSX { interface IntrinsicElements { i: { id?: string; size: Size } } } }`,
    };
    const project = createProject(7, files);
    expect(project.check()).toEqual({ status: 0, output: '' });
    project.write({ [name]: files[name].replace(from, to) });
    expect(project.check().output).toContain('a.tsx(1,21): error');
  });

  test.each(['new.d.ts', 'middle.ts'])('%s starts and then stops adding to the types of JSX', (name) => {
    const project = createProject(7, { ...FILES, 'a.tsx': 'export const a = <i size={1} />;' });
    const before = project.check();
    expect(before.output).toContain('a.tsx(1,21): error');
    project.write({
      [name]: `export {};
        declare module 'library/jsx-runtime' { namespace JSX { interface IntrinsicElements { i: { id?: string; size: 1 } } } }`,
    });
    expect(project.check()).toEqual({ status: 0, output: '' });
    project.write({ [name]: 'export {};' });
    expect(project.check()).toEqual(before);
  });

  test("and neither reads nor writes the project's own .tsbuildinfo", () => {
    const project = withJsx(
      7,
      { noEmit: true, incremental: true },
      { 'a.tsx': 'export const a = <b x-if={1} />;' },
    );
    expect(project.check().status).toBe(0);
    expect(existsSync(join(project.path, 'tsconfig.tsbuildinfo'))).toBe(false);
    // Plain tsc finds no fault in this, and records that.
    project.write({ 'a.tsx': 'export const a = <b x-else />;' });
    expect(project.tsc().status).toBe(0);
    expect(project.check().output).toContain('x-else has no x-if');
  });
});

test('TypeScript 7 takes -b --verbose, which init leaves in a script', () => {
  expect(withJsx(7, { noEmit: true }, { 'a.tsx': LOOP }).check('-b', '--verbose').status).toBe(0);
});

test.each(['--explainFiles', '-b --dry'])('TypeScript 7 refuses %s by name', (line) => {
  const { status, output } = withJsx(7).check(...line.split(' '));
  expect(output).toMatch(/^check cannot take --(explainFiles|dry) on TypeScript 7/);
  expect(status).toBe(2);
});

test.each(['shadcn-form', 'antd-form'])('examples/%s passes', async (name) => {
  const project = createWithTools('libraries');
  try {
    cpSync(join(ROOT, 'examples', name), project.path, { recursive: true });
    expect(await project.attempt(['node', 'node_modules/jsx-directives/dist/cli.js', 'check'])).toEqual({
      status: 0,
      output: '',
    });
  } finally {
    await project.remove();
  }
});

test("takes the place of Next.js's type check", async () => {
  const files = snippetFiles('Type checking in Next.js');
  const page = (member) =>
    `export default function Page() { return <b x-for={n in [1]}>{n.${member}()}</b>; }`;
  const project = createWithTools('frameworks', {
    'next.config.js': files['next.config.js'],
    'tsconfig.json': tsconfig(
      { jsx: 'react-jsx', lib: ['dom', 'esnext'], noEmit: true, incremental: true },
      { include: ['next-env.d.ts', 'app', '.next/types/**/*.ts'] },
    ),
    'app/layout.tsx': `export default function Layout({ children }: LayoutProps<'/'>) { return <html><body>{children}</body></html>; }`,
    'app/page.tsx': page('trim'),
  });
  async function build() {
    for (const step of JSON.parse(files['package.json']).scripts.build.split(' && ')) {
      await project.run(
        step.replace('jsx-directives', 'node node_modules/jsx-directives/dist/cli.js').split(' '),
      );
    }
  }
  try {
    await expect(build()).rejects.toThrow('app/page.tsx(1,64): error TS2339');
    project.write({ 'app/page.tsx': page('toFixed') });
    await build();
  } finally {
    await project.remove();
  }
});

test('--runExternalCode checks the files of a content mapper together with directives', () => {
  const project = withJsx(
    7,
    {},
    {
      'tsconfig.json': tsconfig(
        { ...SMALL, noEmit: true, strict: false },
        { contentMappers: [{ package: 'mapper', extensions: ['.note'] }] },
      ),
      'node_modules/mapper/package.json': JSON.stringify({
        name: 'mapper',
        version: '1.0.0',
        typescript: { contentMapper: { exec: ['node', 'index.cjs'] } },
      }),
      // It takes a note for TypeScript.
      'node_modules/mapper/index.cjs': `
      const rpc = require(${JSON.stringify(join(ROOT, 'node_modules/vscode-jsonrpc/lib/node/main.js'))});
      const connection = rpc.createMessageConnection(process.stdin, process.stdout);
      connection.onRequest((method, { content: text }) => {
        if (method === 'initialize') return { positionEncoding: 'utf-16', diagnosticSource: 'note' };
        return method === 'transform' ? { text, extension: '.ts', mappings: [[0, text.length, 0, text.length, 0]] } : {};
      });
      connection.listen();`,
      'a.note': `export const list = [1, null];\nexport const wrong: string = 1;\n`,
      'b.tsx': `import { list } from './a.note';\nexport const rows = <b x-for={n in list}>{n.toFixed()}</b>;\n`,
    },
  );
  const placesOf = ({ output }) => output.match(/^\S+(?=: error)/gm);
  expect(placesOf(project.check('--runExternalCode'))).toEqual(['a.note(2,14)']);
  expect(placesOf(project.check('--runExternalCode', '--strict'))).toEqual(['a.note(2,14)', 'b.tsx(2,43)']);
  expect(project.check('--runExternalCode', '--target', 'es2020').output).toContain('cannot take --target');
  const unasked = project.check();
  expect(unasked.status).not.toBe(0);
  expect(unasked.output).toContain('--runExternalCode');
});

test('the calls that stand for a branch in compiled code keep its types', () => {
  const source = `import { useState } from 'react';
    import { Case, Switch } from 'jsx-directives/tags';
    export function Form({ shape }: { shape: { kind: 'dot' } | { kind: 'disc'; radius: number } }) {
      const [name, setName] = useState<string>();
      return <p>
        <input x-model={name} />
        <Switch value={shape.kind} exhaustive><Case is="dot">.</Case><Case is="disc">{shape.radius}</Case></Switch>
      </p>;
    }`;
  const project = createProject(6, {
    'tsconfig.json': tsconfig({ strict: true, noEmit: true, types: ['react'], lib: ['es2022', 'dom'] }),
    'form.tsx': transform(source, { filename: 'form.tsx' }).code,
  });
  expect(project.tsc()).toEqual({ status: 0, output: '' });
});
