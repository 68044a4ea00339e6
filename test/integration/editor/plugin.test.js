// What only tsserver has.
import { createProject, page } from './project.js';
import { startTsserver } from './tsserver.js';

let project;
let editor;
const edit = (...args) => editor.edit(...args);

beforeAll(async () => {
  project = createProject('6');
  editor = await startTsserver(project);
});
afterAll(async () => {
  await editor?.stop();
  project?.remove();
});

test('fixes inside a directive, but never breaks one', async () => {
  let file = await edit(page('<p x-for={todo in todos} x-if={todo.donee} />'));
  expect(await file.fixes()).toContain(file.text.replace('donee', 'done'));
  file = await edit(`export const a = <p x-for={(unused) in [1]} />;`);
  expect(await file.fixes('suggestionDiagnosticsSync')).toEqual([file.text.replace('unused', '_unused')]);
});

test('refactors plain code, and declines to move a directive', async () => {
  const file = await edit('export const a = <p x-if={1} />;\nexport function b() {\n  return 1 + 2;\n}\n');
  const { edits, renameLocation } = await file.refactor('1 + 2', 'Extract Symbol', 'constant_scope_0');
  expect(editor.applied(edits)['main.tsx']).toMatch(
    /x-if=\{1\}[^]*const newLocal = 1 \+ 2;\s+return newLocal;/,
  );
  expect(renameLocation.line).toBe(4);
  const moved = await file.refactor(
    'export const a = <p x-if={1} />;',
    'Move to a new file',
    'Move to a new file',
  );
  expect(moved.edits).toEqual([]);
});

test('renames both sides of a shorthand for an editor that cannot split it', async () => {
  await editor.request('configure', { preferences: { providePrefixAndSuffixTextForRename: false } });
  const file = await edit(page('{total}<p x-let={{ total }}>{to¦tal}</p>'));
  expect((await file.rename('n'))['main.tsx']).toContain('{n}<p x-let={{ n }}>{n}</p>');
});

test('closes a tag by the text as written', async () => {
  const file = await edit('export const a = <p x-for={n in [1]}>{n}</p>;\nconst b = <i x-if={a}>¦;');
  expect(await file.ask('jsxClosingTag')).toMatchObject({ newText: '</i>' });
});

test('lists our error code among those that VS Code asks fixes for', async () => {
  await edit('');
  expect(await editor.request('getSupportedCodeFixes')).toContain('99000');
});
