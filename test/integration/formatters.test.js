import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createFolder, ROOT } from '../support/package.js';

let folder;
afterEach(() => folder.remove());

// Outside the checkout, whose own Prettier would come first.
function eject(formatter, files) {
  folder = createFolder({
    'package.json': JSON.stringify({ devDependencies: { [formatter]: '*' } }),
    'a.jsx': 'export const a = <p x-if={ok}>é</p>;\r\n',
    ...files,
  });
  const link = join(folder.path, 'node_modules', formatter);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(ROOT, 'test/integration/tools/node_modules', formatter), link, 'junction');
  folder.node(join(ROOT, 'dist/cli.js'), 'eject', 'a.jsx', '--write');
  return folder.read('a.jsx');
}

test.each([
  ['oxfmt', { '.oxfmtrc.json': '{ "semi": false }' }],
  ['@biomejs/biome', { 'biome.json': '{ "javascript": { "formatter": { "semicolons": "asNeeded" } } }' }],
])("eject formats with the project's %s", (formatter, files) => {
  expect(eject(formatter, files)).toBe('export const a = ok ? <p>é</p> : null\r\n');
});

test('and not with a Biome that only lints', () => {
  const files = { 'biome.json': '{ "formatter": { "enabled": false } }' };
  expect(eject('@biomejs/biome', files)).toBe('export const a = ok ? <p>é</p> : null;\r\n');
});

test.each([
  ['on', 'asList, a, z'],
  ['off', 'z, a, asList'],
])("with Biome's organizeImports %s, the imports come as %s", (level, order) => {
  const code = eject('@biomejs/biome', {
    'biome.json': JSON.stringify({ assist: { actions: { source: { organizeImports: level } } } }),
    'a.jsx': `import { z } from './z';\nimport { a } from './a';\nexport default <p x-for={n in a}>{z}</p>;`,
  });
  expect(code.match(/(?<=import \{ )\w+/g).join(', ')).toBe(order);
});
