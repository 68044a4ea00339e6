// Commands at the root of a monorepo, and commands that must not claim success.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, ROOT } from '../support/package.js';

let folder;
afterEach(() => folder.remove());

function cli(line, files) {
  if (files) folder = createFolder({ 'package.json': '{}', ...files });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, 'dist/cli.js'), ...line.split(' ')],
    {
      cwd: folder.path,
      encoding: 'utf8',
    },
  );
  return { status, output: stdout + stderr };
}

const PLAIN = 'export const A = ({ a }) => <p>{a > 1 ? <b /> : null}</p>;\n';
const withPrefix = (prefix) => `export const A = ({ a }) => <p><b ${prefix}-if={a > 1} /></p>;\n`;
const WEB = { 'web/package.json': '{}', 'web/jsx-directives.config.json': '{ "prefix": "r" }' };

test("migrate and eject use each package's own settings", () => {
  expect(cli('migrate --from jsx --write .', { ...WEB, 'a.jsx': PLAIN, 'web/a.jsx': PLAIN }).status).toBe(0);
  expect([folder.read('a.jsx'), folder.read('web/a.jsx')]).toEqual([withPrefix('x'), withPrefix('r')]);
  expect(cli('eject --write .').status).toBe(0);
  expect([folder.read('a.jsx'), folder.read('web/a.jsx')]).toEqual([PLAIN, PLAIN]);
});

test("eject reads a package's components.json", () => {
  const { output } = cli('eject .', {
    'web/package.json': '{}',
    'web/components.json':
      '{ "style": "new-york", "aliases": { "components": "@/components", "ui": "~/kit" } }',
    'web/a.jsx': `import { useState } from 'react'; import { Switch } from '~/kit/switch';
      export function A() { const [on, setOn] = useState(false); return <Switch x-model={on} />; }`,
  });
  expect(output).toContain('onCheckedChange=');
});

test('eject enters a folder that starts with a dot', () => {
  expect(cli('eject --write .', { 'app/.client/a.jsx': withPrefix('x') }).status).toBe(0);
  expect(folder.read('app/.client/a.jsx')).toBe(PLAIN);
});

test.each(['r', 'my'])('eject fails while %s-if, of a prefix that it was not told, remains', (prefix) => {
  expect(cli('eject --write .', { 'a.jsx': withPrefix(prefix) })).toEqual({
    status: 1,
    output: expect.stringMatching(new RegExp(`a\\.jsx:1:35: .*${prefix}-if`)),
  });
});

test('eject fails while a file that git ignores has a directive', () => {
  cli('--version', { '.gitignore': 'local.jsx', 'local.jsx': withPrefix('x'), 'a.jsx': PLAIN });
  spawnSync('git', ['init'], { cwd: folder.path });
  expect(cli('eject --write .')).toEqual({ status: 1, output: expect.stringContaining('local.jsx: It has') });
});

test('through a linked folder, eject imports its helpers from where the file really is', () => {
  cli('--version', { 'deep/real/a.jsx': 'export default <p x-for={a in b} />;' });
  symlinkSync(join(folder.path, 'deep/real'), join(folder.path, 'link'), 'junction');
  expect(cli('eject --write link --runtime-file h.js').status).toBe(0);
  expect(folder.read('deep/real/a.jsx')).toMatch(/from ['"]\.\.\/\.\.\/h(\.js)?['"]/);
});

test('eject follows "extends" to learn that imports need an extension', () => {
  cli('eject --write a.tsx --runtime-file h.ts', {
    'base.json': '{ "compilerOptions": { "module": "nodenext" } }',
    'tsconfig.json': '{ "extends": "./base.json" }',
    'a.tsx': 'export default <p x-class={b} />;',
  });
  expect(folder.read('a.tsx')).toMatch(/from ['"]\.\/h\.js['"]/);
});

const APP = { 'package.json': '{ "scripts": { "build": "a" }, "dependencies": { "jsx-directives": "1" } }' };
const CONFIG = 'export default { plugins: [] };\n';

test('migrate --write fails until the build is wired', () => {
  const files = { ...APP, 'a.jsx': PLAIN, 'vite.config.js': CONFIG };
  expect(cli('migrate --from jsx --write a.jsx', files)).toEqual({
    status: 1,
    output: expect.stringContaining('(not wired: Vite)'),
  });
  folder.write({ 'a.jsx': PLAIN });
  expect(cli('init').status).toBe(0);
  expect(cli('migrate --from jsx --write a.jsx').status).toBe(0);
});

test('init fails when it could wire only the tests', () => {
  const { status, output } = cli('init', { ...APP, 'vitest.config.js': CONFIG, 'webpack.prod.js': CONFIG });
  expect(status).toBe(1);
  expect(output).toContain('webpack.prod.js');
});

test('init wires a Vitest project that extends nothing, and finds .biome.json', () => {
  cli('init', {
    ...APP,
    'vite.config.js':
      'export default { plugins: [], test: { projects: [{ extends: false, plugins: [] }] } };',
    '.biome.json': '{}',
  });
  expect(folder.read('vite.config.js').match(/jsxDirectives\(\)/g)).toHaveLength(2);
  expect(folder.read('.biome.json')).toContain('noUselessFragments');
});

test('migrate leaves the children of a message, and branches that share a field', () => {
  const source = `import { Trans } from '@lingui/react/macro';
export const A = ({ a }) => <Trans>Hello {a > 1 && <b>again</b>}</Trans>;
export const B = ({ a }) => <p>{a > 1 ? <input name="a" /> : <input name="b" />}</p>;
`;
  cli('migrate --from jsx --write .', { 'a.jsx': source });
  expect(folder.read('a.jsx')).toBe(source);
});
