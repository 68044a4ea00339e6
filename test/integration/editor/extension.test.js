// The packed VS Code extension, as far as tsserver can show it. `npm run test:editors` tries it in VS Code itself.
import { rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { createFolder, ROOT } from '../../support/package.js';
import { createProject, FILES, page, tsconfig } from './project.js';
import { startTsserver } from './tsserver.js';

let unpacked;
beforeAll(async () => {
  unpacked = createFolder();
  unpacked.node(join(ROOT, 'editors/vscode/build.js'), 'a.vsix');
  unpacked.write(unzipSync(await readFile(join(unpacked.path, 'a.vsix'))));
});
afterAll(() => unpacked?.remove());

const withoutEntry = tsconfig().replace('jsx-directives/typescript', 'another-plugin');
const TYPO = "nope: Property 'nope' does not exist on type 'Todo'.";

test.each([
  ["hands over to the project's copy", withoutEntry, true, [TYPO]],
  ['doubles nothing where tsconfig.json names the plugin too', tsconfig(), true, [TYPO]],
  [
    'does nothing without the package',
    withoutEntry,
    false,
    Array(2).fill("todo: Cannot find name 'todo'. Did you mean 'todos'?"),
  ],
])('%s', async (_, config, hasPackage, errors) => {
  const project = createProject('6', { ...FILES, 'tsconfig.json': config });
  if (!hasPackage) rmSync(join(project.path, 'node_modules/jsx-directives'), { recursive: true });
  const [{ name }] = JSON.parse(unpacked.read('extension/package.json')).contributes.typescriptServerPlugins;
  const editor = await startTsserver(project, { name, folder: join(unpacked.path, 'extension') });
  try {
    expect(await (await editor.edit(page('<p x-for={todo in todos}>{todo.nope}</p>'))).errors()).toEqual(
      errors,
    );
  } finally {
    await editor.stop();
    project.remove();
  }
});
