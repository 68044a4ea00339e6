// The rules of test/layers, on small trees that break them.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, ROOT } from '../support/package.js';

const CRUISE = join(ROOT, 'test/layers/node_modules/dependency-cruiser/bin/dependency-cruise.mjs');

/** Each file of `src` imports a type from those listed for it. */
function lint(imports) {
  const names = new Set(Object.entries(imports).flat(2));
  const code = (name) =>
    (imports[name] ?? []).map(
      (other, index) =>
        `import type { T as T${index} } from '${'../'.repeat(name.split('/').length)}src/${other}';`,
    );
  const folder = createFolder(
    Object.fromEntries(
      [...names].map((name) => [`src/${name}`, [...code(name), 'export type T = 1;'].join('\n')]),
    ),
  );
  try {
    return folder.node(CRUISE, 'src', '--config', join(ROOT, 'test/layers/rules.js'));
  } catch (error) {
    return error.message;
  } finally {
    folder.remove();
  }
}

test.each([
  ['no dependency violations', { 'cli/a.ts': ['compiler/index.ts', 'syntax/a.ts'] }],
  ['error against-the-layers', { 'node/a.ts': ['cli/a.ts'] }],
  ['error outside-the-layers', { 'misc/a.ts': ['syntax/a.ts'] }],
  ['error past-the-compiler-index', { 'emit/a.ts': ['compiler/core/code.ts'] }],
  ['error phase-names-a-feature', { 'compiler/phases/2-lower/a.ts': ['compiler/features/for.ts'] }],
  ['error file-cycle', { 'node/a.ts': ['node/b.ts'], 'node/b.ts': ['node/a.ts'] }],
  ['error folder-cycle', { 'cli/one/a.ts': ['cli/two/a.ts'], 'cli/two/b.ts': ['cli/one/b.ts'] }],
])('%s', (said, imports) => {
  expect(lint(imports)).toContain(said);
});

test('no folder of src holds more than 16 entries', () => {
  const folders = ['', ...readdirSync(join(ROOT, 'src'), { recursive: true })]
    .map((name) => join(ROOT, 'src', name))
    .filter((path) => statSync(path).isDirectory());
  expect(folders.filter((path) => readdirSync(path).length > 16)).toEqual([]);
});
