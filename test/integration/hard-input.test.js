import { createRequire } from 'node:module';
import { join } from 'node:path';
import plugin from 'jsx-directives/babel';
import { createProject, JSX_TYPES, tsconfig } from '../hosts/typescript/support.js';
import { ROOT } from '../support/package.js';
import { startTsserver } from './editor/tsserver.js';

const LINE = '\texport const a = ["😀漢字", <p x-for={n in [1]}>😀{n.nope}</p>, <b x-else />];';
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

/** Each file's content, and the line that `LINE` is on. */
const FILES = {
  'bom.tsx': [`\uFEFF${LINE}`, 1],
  'cr.tsx': [`// a\r\r${LINE}\r`, 3],
  'latin-1.tsx': [Buffer.concat([Buffer.from('// café\n', 'latin1'), Buffer.from(LINE)]), 2],
  'my app/cr lf.tsx': [`#!/usr/bin/env node\r\n\r\n${LINE}\r\n`, 3],
  'separator.tsx': [`// a\u2028${LINE}`, 2],
  'utf-16be.tsx': [utf16(`\r\n${LINE}`).swap16(), 2],
  'utf-16le.tsx': [utf16(LINE), 1],
};

let project;
afterEach(() => project?.remove());

function create(version) {
  project = createProject(version, {
    'tsconfig.json': tsconfig({
      lib: ['es2015'],
      noEmit: true,
      plugins: [{ name: 'jsx-directives/typescript' }],
    }),
    'jsx.d.ts': JSX_TYPES,
    ...Object.fromEntries(Object.entries(FILES).map(([name, [content]]) => [name, content])),
  });
}

const placesIn = (name) =>
  ['nope', 'x-else'].map((part) => `${name}(${FILES[name][1]},${LINE.indexOf(part) + 1})`);

test.each([6, 7])('check places errors on TypeScript %i', (version) => {
  create(version);
  const { output } = project.check();
  expect(output.match(/^.*?(?=: error)/gm).sort()).toEqual(Object.keys(FILES).flatMap(placesIn).sort());
});

test('the editor places errors', async () => {
  create(6);
  const editor = await startTsserver(project);
  try {
    const page = await editor.edit(`\uFEFF${LINE.replace('n.nope', '¦n.nope')}`, 'bom.tsx');
    expect(await page.hover()).toBe('(parameter) n: number');
    expect((await page.errors()).map((error) => error.split(':')[0]).sort()).toEqual(['nope', 'x-else']);

    for (const name of Object.keys(FILES).filter((each) => each !== 'bom.tsx')) {
      const errors = await editor.request('semanticDiagnosticsSync', { file: join(project.path, name) });
      const places = errors.map(({ start }) => `${name}(${start.line},${start.offset})`);
      expect(places.sort()).toEqual(placesIn(name).sort());
    }
  } finally {
    await editor.stop();
  }
});

test("the Babel plugin reads Flow's newer syntax through hermes-parser", () => {
  const load = createRequire(join(ROOT, 'test/integration/frameworks/package.json'));
  const source =
    '// @flow\nexport component A(rows: Rows) { return <p x-for={row in rows as any} x-if={row} />; }';
  const { code } = load('@babel/core').transformSync(source, {
    filename: 'a.js',
    configFile: false,
    plugins: [load('babel-plugin-syntax-hermes-parser'), plugin],
  });
  expect(code).toMatch(/function A\(.*row \? <p/s);
  expect(code).not.toContain('x-for');
});
