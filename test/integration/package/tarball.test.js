import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, pack, ROOT } from '../../support/package.js';
import { ENTRIES, renderExample, testInstall, tool } from './installed.js';

let folder, tarball;

beforeAll(() => {
  folder = createFolder();
  tarball = pack(folder.path);
});

afterAll(() => folder.remove());

test('publint finds nothing', () => {
  expect(folder.node(tool('publint/src/cli.js'), 'run', tarball, '--strict')).toContain('All good');
});

test('the types are right under every resolution', () => {
  expect(folder.node(tool('@arethetypeswrong/cli/dist/index.js'), tarball)).toContain('No problems found');
});

// npm refuses an install over an optional peer too, as when Vitest brings a Vite that we never run in.
test("no tool's version can block an install", () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(Object.keys(peerDependencies).filter((name) => peerDependencies[name] !== '*')).toEqual(['react']);
});

// npm 11 warns of each of these when it installs a tarball.
test('has no script that npm asks the user to approve', () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => name in scripts)).toEqual([]);
});

describe('with pnpm', () => {
  testInstall('pnpm', () => tarball);
});

describe('with npm', () => {
  const installed = testInstall('npm', () => tarball);

  test('compiles the example under another prefix', () => {
    const project = installed();
    const renamed = (name) => project.read(name).replace(/(?<=\s)x-/g, 'my-');
    project.write({
      '.babelrc': project.read('.babelrc').replace('"x"', '"my"'),
      'src/App.jsx': renamed('src/App.jsx'),
      'src/controls.jsx': renamed('src/controls.jsx'),
    });
    const html = renderExample(project);
    expect(html).toContain('<p>One task left</p>');
    expect(html).not.toMatch(/All done|Nothing to do| my-\w+=/);
  });

  test('has every page that its README links to', () => {
    const read = (name) => installed().read(`node_modules/jsx-directives/${name}`);
    const pages = read('README.md').match(/(?<=\]\()[\w/-]+\.\w+/g);
    expect(pages).toContain('docs/cheat-sheet.md');
    for (const page of pages) expect(read(page)).not.toBe('');
  });

  test.each(['runtime', 'runtime/react'])('a resolver that ignores exports finds %s', (entry) => {
    // Node reads `exports` only for a bare name.
    const script = `require.resolve('./node_modules/jsx-directives/${entry}') === require.resolve('jsx-directives/${entry}')`;
    expect(installed().node('-p', script).trim()).toBe('true');
  });

  test('has whole types in both module formats, which need no other package', () => {
    // The types of these entries are those of their host.
    const others = ENTRIES.filter(
      (name) => !/\/(vite|rolldown|esbuild|eslint|typescript|tags|react)$/.test(name),
    );
    const body = `
      import { transform } from 'jsx-directives';
      import { classNames } from 'jsx-directives/runtime';
      ${others.map((name, index) => `type Entry${index} = typeof import('${name}');`).join('\n')}
      const code: string = transform('', { prefix: 'x' }).code + classNames('a') + plugin.name;
      // @ts-expect-error
      transform(code, { prefix: 1 });`;
    const project = installed();
    project.write({
      'types.mts': `import plugin from 'jsx-directives/babel'; ${body}`,
      'types.cts': `import plugin = require('jsx-directives/babel'); ${body}`,
    });
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(
      project.node(
        tsc,
        '--noEmit',
        '--strict',
        '--skipDefaultLibCheck',
        '--module',
        'node16',
        'types.mts',
        'types.cts',
      ),
    ).toBe('');
  });
});
