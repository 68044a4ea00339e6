// What only the language server has: its start and end, pushed diagnostics, and the files that are not open.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/package.js';
import { configWith, until } from '../support.js';
import { CAPABILITIES, connect, startServer } from './lsp.js';
import { createProject, FILES, page, tsconfig, TYPESCRIPT } from './project.js';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

function projectOn(version, files) {
  const project = createProject(version, files);
  cleanUps.push(project.remove);
  return project;
}

async function editorOn(project, settings) {
  const editor = await startServer(project, settings);
  cleanUps.push(editor.stop);
  return editor;
}

const shown = ({ heard }) =>
  heard.filter(({ method }) => method === 'window/showMessage').map(({ message }) => message);

describe.each(['7.0', '7.1'])('on TypeScript %s', (version) => {
  test('pushes diagnostics to an editor that does not ask, also when another file changes', async () => {
    const editor = await editorOn(projectOn(version), { capabilities: {} });
    const latest = () =>
      editor.heard
        .findLast(({ uri }) => uri === editor.uriOf('main.tsx'))
        ?.diagnostics.filter(({ severity }) => severity === 1);
    await editor.edit(page('<p x-for={todo in todos}>{todo.label}</p>'));
    await until(latest);
    expect(latest()).toMatchObject([{ code: 2339, range: { start: { line: 6, character: 37 } } }]);
    await editor.edit(FILES['data.ts'].replace('title', 'label'), 'data.ts');
    await until(() => latest().length === 0);
  });

  test('offers no request that it does not map', async () => {
    const { experimental, ...rest } = (await editorOn(projectOn(version))).offered;
    expect(experimental).toEqual({ customSourceDefinitionProvider: true });
    expect(Object.keys(rest).filter((name) => name.startsWith('_'))).toEqual([]);
  });

  test('takes diagnostics and their refresh as Zed spells them', async () => {
    const project = projectOn(version);
    const workspace = { ...CAPABILITIES.workspace, diagnostics: { refreshSupport: true } };
    const editor = await editorOn(project, { capabilities: { ...CAPABILITIES, workspace } });
    const file = await editor.edit(page('<p x-for={todo in todos}>{todo.label}</p>'));
    const { items } = await file.ask('diagnostic', { identifier: null, previousResultId: null });
    expect(items.map(({ code }) => code)).toContain(2339);

    project.write({ 'data.ts': FILES['data.ts'].replace('title', 'label') });
    await editor.reload('data.ts');
    const refresh = () => editor.asked.find(({ method }) => method === 'workspace/diagnostic/refresh');
    await until(refresh);
    expect(refresh().params).toBeUndefined();
  });

  test("passes on TypeScript's log while it runs, and the last of it when it ends", async () => {
    const editor = await startServer(projectOn(version));
    const isLogged = (text) => editor.heard.some(({ message }) => message?.includes(text));
    const file = await editor.edit(page('<p x-if={to¦tal} />'));
    await file.hover();
    await until(() => isLogged('textDocument/hover'));
    await file.names();
    await file.errors();
    await editor.stop();
    expect(isLogged('textDocument/completion')).toBe(true);
  });

  test('gives each completion its own data, for an editor that takes no defaults', async () => {
    const capabilities = { textDocument: { ...CAPABILITIES.textDocument, completion: {} } };
    const editor = await editorOn(projectOn(version), { capabilities });
    const file = await editor.edit(page('<p x-for={todo in todos}>{todo.¦}</p>'));
    const item = (await file.ask('completion')).items.find(({ label }) => label === 'title');
    const { detail } = await editor.resolve(item);
    expect(detail).toBe('(property) Todo.title: string');
  });

  test("answers for a file without directives as TypeScript's own server does", async () => {
    const project = projectOn(version);
    const own = [join(ROOT, TYPESCRIPT[version], 'bin/tsc'), '--lsp', '--stdio'];
    const answers = [];
    for (const command of [undefined, own]) {
      const editor = await editorOn(project, { command });
      const file = await editor.edit(
        'export const plain = <p title={"a".toUpper¦Case(1)}   />;',
        'plain.tsx',
      );
      const options = { options: { tabSize: 2, insertSpaces: true } };
      const methods = [
        'diagnostic',
        'hover',
        'definition',
        'documentSymbol',
        'formatting',
        'semanticTokens/full',
      ];
      answers.push([
        ...(await Promise.all(methods.map((method) => file.ask(method, options)))),
        (await file.names()).sort(),
      ]);
    }
    expect(answers[0]).toEqual(answers[1]);
    expect(answers[0][0].items).toHaveLength(1);
  });

  test('reads an unopened file anew for each search, and a closed one from the disk', async () => {
    const project = projectOn(version);
    const editor = await editorOn(project);
    const data = await editor.edit(FILES['data.ts'].replace('title', 'ti¦tle'), 'data.ts');
    expect(await data.references()).toEqual(['data.ts:1 title', 'unopened.tsx:3 title']);

    const text = `\uFEFF// Moved\r\n${FILES['unopened.tsx']}`;
    project.write({ 'unopened.tsx': text });
    await editor.reload('unopened.tsx');
    expect(await data.references()).toEqual(['data.ts:1 title', 'unopened.tsx:4 title']);

    await editor.edit(text.slice(1), 'unopened.tsx');
    expect(await data.references()).toEqual(['data.ts:1 title', 'unopened.tsx:4 title']);
    const textDocument = { uri: editor.uriOf('unopened.tsx') };
    await editor.connection.sendNotification('textDocument/didSave', { textDocument });
    await editor.connection.sendNotification('textDocument/didClose', { textDocument });
    const [symbol] = await editor.connection.sendRequest('workspace/symbol', { query: 'list' });
    expect(symbol.location.range.start.line).toBe(2);
    expect(await editor.connection.sendRequest('workspace/symbol', { query: 'asList__' })).toEqual([]);
  });
});

test('shows callers at their place in a directive', async () => {
  const editor = await editorOn(projectOn('7.1'));
  const file = await editor.edit(
    'export const s¦um = () => 1;\nexport const A = () => <p x-for={n in 3} x-if={sum()} />;',
  );
  const [item] = await file.ask('prepareCallHierarchy');
  const [{ fromRanges }] = await editor.connection.sendRequest('callHierarchy/incomingCalls', { item });
  expect(fromRanges).toEqual([{ start: { line: 1, character: 47 }, end: { line: 1, character: 50 } }]);
});

test("finds the options behind the references of Vite's tsconfig.json", async () => {
  const project = projectOn('7.1', {
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': tsconfig({ prefix: 'v', directives: [] }),
    'src/main.tsx': '',
    ...configWith('other'),
  });
  const file = await (
    await editorOn(project)
  ).edit('export const a = <p v-for={n in 3}>{¦n}</p>;', 'src/main.tsx');
  expect([await file.hover(), await file.errors()]).toEqual(['(parameter) n: number', []]);
});

test('says that it needs TypeScript 7', async () => {
  const server = connect(projectOn('6'));
  await expect(server.initialize(CAPABILITIES)).rejects.toThrow(
    /needs TypeScript 7, but this project has 6\./,
  );
  expect(shown(server)).toEqual([expect.stringContaining('jsx-directives/typescript plugin')]);
  expect(await server.stop()).toBe(0);
});

test("says that TypeScript's server has died, and ends so that the editor starts it again", async () => {
  const project = projectOn('7.1');
  rmSync(join(project.path, 'node_modules/typescript'));
  project.write({
    'node_modules/typescript/package.json': JSON.stringify({ name: 'typescript', version: '7.1.0' }),
    'node_modules/typescript/bin/tsc': `process.stdin.once('data', () => { console.error('panic: out of luck'); process.exit(2); });`,
  });
  const server = connect(project);
  await expect(server.initialize()).rejects.toThrow();
  expect(await server.closed).toBe(1);
  expect(shown(server)).toEqual([
    'jsx-directives: The language server of TypeScript 7.1.0 has stopped (exit code 2). panic: out of luck',
  ]);
});
