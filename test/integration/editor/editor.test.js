import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { installPackage, ROOT } from '../../support/package.js';
import { configWith, until } from '../support.js';
import { startEditor } from './tsserver.js';

const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      allowJs: true,
      jsx: 'react-jsx',
      module: 'preserve',
      lib: ['es2022', 'dom'],
      types: [],
      skipLibCheck: true,
      noEmit: true,
      plugins: [
        {
          name: 'jsx-directives/typescript',
          directives: [{ name: 'confirm', source: './confirm' }],
          ...options,
        },
      ],
    },
  });

const FILES = {
  'tsconfig.json': tsconfig(),
  'main.tsx': '',
  'plain.tsx': 'export const plain = <p title="a" />;\n',
  'data.ts': `export interface Todo { title: string; done: boolean }
export declare const todos: Todo[];
export const shout = (text: string) => text;
`,
  'unopened.tsx': `import { todos } from './data';
export const list = <ul>
  <li x-for={todo in todos} x-if={!todo.done}>{todo.title}</li>
</ul>;
`,
  'table.tsx': `import type { ReactNode } from 'react';
export declare function Table(props: { row?: (cell: { id: number }) => ReactNode; onPick?(): void; label?: string }): ReactNode;
`,
  'confirm.tsx': 'export default (props: any) => props.next(props.Elm, props.props);\n',
};

/** A component around some JSX, which starts on line 7. */
const page = (jsx, imports = '') => `import { useState } from 'react';
import { todos } from './data';${imports}
export function Page({ user, total }: { user?: { name: string }; total: number }) {
  const [form, setForm] = useState({ city: '' });
  return (
    <div>
      ${jsx}
    </div>
  );
}
export const after = () => <p>{todos.length}</p>;
`;
const TABLE = `\nimport { Table } from './table';`;
const TAGS = `\nimport { Else, If } from 'jsx-directives/tags';`;

let project;
let editor;
const edit = (...args) => editor.edit(...args);

beforeAll(() => {
  project = installPackage();
  for (const name of ['@types/react', 'csstype'])
    cpSync(join(ROOT, 'node_modules', name), join(project.path, 'node_modules', name), { recursive: true });
  project.write(FILES);
});
afterAll(() => project?.remove());

describe.each([
  ['6', '.', moreFeatures],
  ['5.9', 'test/toolchains/typescript5', () => {}],
])('TypeScript %s', (_, folder, more) => {
  beforeAll(async () => {
    editor = await startEditor(join(ROOT, folder, 'node_modules/typescript'), project);
  });
  afterAll(() => editor?.stop());
  mainFeatures();
  more();
});

function mainFeatures() {
  test('knows an alias: hover, definition and references', async () => {
    const file = await edit(page('<p x-for={(todo, i) in todos}\n x-if={todo.done}>\n{to¦do.title}{i}</p>'));
    expect(await file.errors()).toEqual([]);
    expect(await file.hover()).toBe('(parameter) todo: Todo');
    expect(await file.definitions()).toEqual(['main.tsx:7 todo']);
    expect(await file.references()).toEqual(['main.tsx:7 todo', 'main.tsx:8 todo', 'main.tsx:9 todo']);
  });

  test("narrows, and shows TypeScript's errors and the compiler's in place", async () => {
    const file = await edit(
      page('<p x-if={user}>{user.name}</p><hr /><p x-else /><p x-for={todo in todos}>{todo.nope}</p>'),
    );
    expect(await file.errors()).toEqual([
      expect.stringMatching(/^x-else: x-else has no x-if before it/),
      "nope: Property 'nope' does not exist on type 'Todo'.",
    ]);
  });

  test('renames into a loop body in an unopened file', async () => {
    const file = await edit(FILES['data.ts'].replace('title', 'ti¦tle'), 'data.ts');
    expect((await file.rename('heading'))['unopened.tsx']).toBe(
      FILES['unopened.tsx'].replace('title', 'heading'),
    );
  });

  test('sees the first directive typed into a file, and the last one taken out', async () => {
    expect(await (await edit(FILES['plain.tsx'], 'plain.tsx')).errors()).toEqual([]);
    expect(await (await edit('export const plain = <p x-¦ />;', 'plain.tsx')).names()).toContain('x-for');
    const file = await edit('export const plain = <p x-for={n in [1]}>{¦n}</p>;', 'plain.tsx');
    expect(await file.hover()).toBe('(parameter) n: number');
    expect(await file.errors()).toEqual([]);
    expect(await (await edit('export const plain = <p>{n}</p>;', 'plain.tsx')).errors()).toEqual([
      "n: Cannot find name 'n'.",
    ]);
  });

  test.each([
    ['<p x-for={todo in todos}>{todo.¦}</p>', 'title'],
    ['<p x-for={todo in todos} x-if={¦}>a</p>', 'todo'],
    ['<p x-for={todo in ¦}>a</p>', 'todos'],
    ['<p x-for={todo in todos}>{todo.¦</p>', 'title'],
    ['<p x-for={todo in todos}>{todo.¦}', 'title'],
    ['<p x-for={todo in todos} x-¦', 'x-if'],
  ])('completes %s', async (jsx, name) => {
    expect(await (await edit(page(jsx))).names()).toContain(name);
  });

  test('adds an import beside those of the user', async () => {
    const file = await edit(
      page('<If when={user}><p x-for={todo in todos}>{shout(todo.title)}</p><Else>a</Else></If>', TAGS),
    );
    expect((await file.fixes())[0]).toBe(file.text.replace('{ todos }', '{ shout, todos }'));
  });
}

function moreFeatures() {
  test.each([
    ['<p x-for={todo in todos} x-if={todo.¦}>a</p>', 'done'],
    ['<p x-for={todo in todos} x-if={todo.¦>a</p>', 'done'],
    ['<p x-for={todo in todos} x-if={todo.do¦ />', 'done'],
    ['<p x-for={todo in todos} x-if={todo.¦', 'done'],
    ['<p x-for={todo in todos} x-if={todo.done && ¦}>a</p>', 'todo'],
    ['<p x-for={todo in todos} title={todo.¦}', 'title'],
    ['<div x-for={todo in todos}>{todo.¦}', 'title'],
    ['<p x-for={todo in todos}>{String(todo.¦}</p>', 'title'],
    ['<p x-for={todo in todos}>{todo.done ? todo.¦}</p>', 'title'],
    ['<p x-for={todo in todos}><b>{todo.¦</p>', 'title'],
    ['<p x-for={todo in todos}>{todo.¦}<</p>', 'title'],
    ['<p x-for={todo in todos} x-if=>{todo.¦}</p>', 'title'],
    ['<p x-for={todo in todos} title="a>{todo.¦}</p>', 'title'],
    ['<p x-for={todo in to¦', 'todos'],
    ['<p x-for={(todo, i) in todos.fil¦\n<b x-if={total}>a</b>', 'filter'],
    ['<p x-for={todo in todos} x-class={{ on: todo.¦\n<b x-if={total}>a</b>', 'done'],
    ['<p x-for={todo in todos}>{`a${todo.¦\n<b>a</b>', 'done'],
    ['<p x-for={¦} />', 'todos'],
    ['<p x-let={{ city: form.¦ }} />', 'city'],
    ['<input x-model={¦} />', 'form'],
    ['<input x-model={fo¦} />', 'form'],
    ['<input x-model={form.¦} />', 'city'],
    ['<input x-on:keydown_enter={(event) => event.¦} />', 'key'],
    ['<input x-on:¦ />', 'x-on:click'],
    ['<input x-on:keydown_¦ />', 'x-on:keydown_enter'],
    ['<p x-on:click_¦ />', 'x-on:click_outside'],
    ['<p x-on:keydown_esc_¦ />', 'x-on:keydown_esc_window'],
    ['<p x-on:keydown_window={(event) => event.¦} />', 'key'],
    ['<input x-model_¦={form.city} />', 'x-model_debounce'],
    ['<input x-model_trim_¦={form.city} />', 'x-model_trim_lazy'],
    ['<input x-show={total} ¦ />', 'placeholder'],
    ['<input ¦ />', 'confirm'],
    ['<Table><p x-slot:¦ /></Table>', 'x-slot:row'],
    ['<Table><p x-slot:row="cell">{cell.¦}</p></Table>', 'id'],
    ['<If wh¦>a</If>', 'when'],
    ['<If when={¦}>a</If>', 'user'],
  ])('completes %s', async (jsx, name) => {
    expect(await (await edit(page(jsx, TABLE + TAGS))).names()).toContain(name);
  });

  test('offers directives only where an attribute goes', async () => {
    for (const jsx of ['<p x-if={total}> ¦</p>', '<p title="a ¦" />', '<p x-if={total && ¦} />'])
      expect(await (await edit(page(jsx))).names()).not.toContain('x-if');
  });

  test('helps with a directive', async () => {
    let file = await edit(page('<p x-i¦ />'));
    const entry = (await file.completions()).find(({ name }) => name === 'x-if');
    expect([file.slice(entry.replacementSpan), entry.insertText]).toEqual(['x-i', 'x-if={$1}']);
    const [details] = await file.ask('completionEntryDetails', { entryNames: ['x-if'] });
    expect(details.documentation[0].text).toMatch(/^Renders the element only while/);
    file = await edit(page('<p x-f¦or={todo in todos} />'));
    expect(await file.hover()).toBe('x-for={item in list}');
  });

  test('reports only what is missing in a half-typed file', async () => {
    let file = await edit(page('<p x-for={todo in todos}>{todo.}{todo.nope}</p>'));
    expect(await file.errors()).toEqual([expect.stringMatching(/^nope: /)]);
    expect(await file.ask('syntacticDiagnosticsSync')).toMatchObject([
      { text: 'Identifier expected.', start: { line: 7 } },
    ]);
    file = await edit(page('<p x-if={} />'));
    expect(await file.errors()).toEqual([expect.stringMatching(/^x-if=\{\}: .*\[missing-value\]$/)]);
  });

  test('shows no generated name', async () => {
    const jsx =
      '<p x-for={todo in todos} x-memo x-class={{ a: total }}>{¦}<input x-model_trim={form.city} /></p>';
    const plain = new Set(await (await edit(page('<p>{¦}</p>'))).names());
    let file = await edit(page(jsx));
    expect((await file.names()).filter((name) => !plain.has(name))).toEqual(['todo']);
    expect(await file.names()).not.toContain('asList');
    const hints = await file.ask('provideInlayHints', { start: 0, length: file.text.length });
    expect(hints.filter(({ position }) => position.line === 7).map(({ text }) => text)).toEqual([': Todo']);
    expect(
      JSON.stringify([await file.ask('navtree'), await file.ask('navto', { searchValue: 'memoSite' })]),
    ).not.toMatch(/memoSite|Generated/);

    file = await edit(
      page('<p x-for={todo in to¦dos}>{indexx}<input x-model={[total, (n: number) => n]} /></p>'),
    );
    expect(await file.ask('signatureHelp')).toBeUndefined();
    expect(await file.errors()).toEqual([
      "indexx: Cannot find name 'indexx'.",
      expect.not.stringMatching(/event|Generated/),
    ]);
  });

  test('helps with a call in a directive', async () => {
    const file = await edit(page('<p x-for={todo in todos.slice(¦)} />'));
    expect((await file.ask('signatureHelp')).items[0].parameters[0].name).toBe('start');
  });

  test('counts x-model as a use of a setter that it finds by name', async () => {
    const file =
      await edit(`export const A = ({ title, onTitle¦Change }: { title: string; onTitleChange(next: string): void }) =>
      <input x-model={title} />;`);
    expect(await file.references()).toContain('main.tsx:2 x-model');
    expect(await file.errors()).toEqual([]);
  });

  test('gives the spelling for a component of another convention', async () => {
    const kit =
      "declare function Switch(props: import('react').ComponentProps<'button'> & { checked?: boolean; onCheckedChange?(next: boolean): void }): null;\n";
    const file = await edit(page('<Switch x-model={[true, () => {}]} />', kit));
    expect(await file.errors()).toEqual([
      expect.stringContaining('Write x-model:checked in place of x-model.'),
    ]);
  });

  test('counts x-model as a use of the setter', async () => {
    const file = await edit(page('<input x-model={form.city} />').replace('setForm', 'set¦Form'));
    expect(await file.references()).toEqual(['main.tsx:4 setForm', 'main.tsx:7 x-model']);
    expect(await file.rename('put')).toEqual({ 'main.tsx': file.text.replace('setForm', 'put') });
  });

  test.each([
    ['an alias', '<p x-for={(to¦do, i) in todos}>{todo.title}</p>', /\btodo\b/g],
    ['an index that is the key', '<p x-for={(todo, a¦t) in todos}>{at}</p>', /\bat\b/g],
    ['a state path', '<input x-model={form.ci¦ty} />', /city/g],
    [
      'a key that x-model copies',
      '<input x-for={na¦m in ["city"] as const} x-model={form[nam]} />',
      /\bnam\b/g,
    ],
    ["a slot's string", '<Table><p x-slot:row="ce¦ll">{cell.id}</p></Table>', /cell/g],
    [
      'a slot of two branches',
      '<Table><p x-slot:row="cell" x-if={total} /><p x-slot:row="ce¦ll" x-else>{cell.id}</p></Table>',
      /cell/g,
    ],
    [
      "a slot's name",
      '<Table><p x-slot:r¦ow="cell" x-if={total} /><p x-slot:row="cell" x-else /></Table>',
      /row/g,
    ],
    [
      'a value in a faulty directive',
      '<p x-if={to¦dos} x-if={todos} />',
      /todos(?! \})/g,
      ['{ todos }', '{ todos as next }'],
    ],
    [
      'both tags',
      '<Table x-if={total} confirm="a"></Ta¦ble><Table x-show={total}></Table>',
      /(?<=[</])Table/g,
      ['{ Table }', '{ Table as next }'],
    ],
    [
      'a control-flow tag',
      '<I¦f when={total}>a<Else>b</Else></If>',
      /(?<=[</])If/g,
      [', If }', ', If as next }'],
    ],
  ])('renames %s', async (_, jsx, pattern, [from, to] = ['', '']) => {
    const file = await edit(page(jsx, TABLE + TAGS));
    expect((await file.rename('next'))['main.tsx']).toBe(
      file.text.replace(pattern, 'next').replace(from, to),
    );
  });

  test('renames either side of a shorthand', async () => {
    const renamed = async (jsx) =>
      (await (await edit(page(jsx))).rename('n'))['main.tsx'].split('\n')[6].trim();
    expect(await renamed('<p x-let={{ total }}>{to¦tal}</p>')).toBe('<p x-let={{ n: total }}>{n}</p>');
    expect(await renamed('{to¦tal}<p x-let={{ total }}>{total}</p>')).toBe(
      '{n}<p x-let={{ total: n }}>{total}</p>',
    );
    expect(await renamed('<p x-for={{ done } in todos}>{do¦ne}</p>')).toBe(
      '<p x-for={{ done: n } in todos}>{n}</p>',
    );

    await editor.request('configure', { preferences: { providePrefixAndSuffixTextForRename: false } });
    const joined = await renamed('{total}<p x-let={{ total }}>{to¦tal}</p>');
    await editor.request('configure', { preferences: { providePrefixAndSuffixTextForRename: true } });
    expect(joined).toBe('{n}<p x-let={{ n }}>{n}</p>');
  });

  test('renames a prop beside a custom directive', async () => {
    const file = await edit(page('<Table label="a" confirm="b" /><Table la¦bel="c" />', TABLE));
    expect((await file.rename('text'))['main.tsx']).toBe(file.text.replaceAll('label', 'text'));
  });

  test('refuses to rename a prop that a directive implies', async () => {
    const file = await edit(page('<Table x-on:pick={() => {}} /><Table onP¦ick={() => {}} />', TABLE));
    expect(await file.rename('onTake')).toMatch(/^x-on:pick in main.tsx:8 sets onPick/);
  });

  test('auto-imports from a module that the compiler imports too', async () => {
    const source = `import { If } from 'jsx-directives/tags';\n\nexport const a = <If when={1} key="a">{useStat¦}</If>;\n`;
    const file = await edit(source);
    const {
      name,
      source: from,
      data,
    } = (await file.completions()).find((entry) => entry.name === 'useState');
    const [details] = await file.ask('completionEntryDetails', {
      entryNames: [{ name, source: from, data }],
    });
    expect(editor.applied(details.codeActions[0].changes)).toEqual({
      'main.tsx': file.text.replace('\n', `\nimport { useState } from 'react';\n`),
    });
  });

  test('organizes imports, and keeps the tags in use', async () => {
    const body = '\nexport const a = <If when={1}><p x-for={todo in todos}>{todo.title}</p></If>;\n';
    const file = await edit(
      `import { shout, todos } from './data';\nimport { If, For } from 'jsx-directives/tags';\n${body}`,
    );
    const edits = await editor.request('organizeImports', {
      scope: { type: 'file', args: { file: file.file } },
    });
    expect(editor.applied(edits)['main.tsx']).toBe(
      `import { If } from 'jsx-directives/tags';\nimport { todos } from './data';\n${body}`,
    );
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

  test('follows a moved file', async () => {
    const [oldFilePath, newFilePath] = ['data.ts', 'store.ts'].map((name) => join(project.path, name));
    const edits = await editor.request('getEditsForFileRename', { oldFilePath, newFilePath });
    expect(editor.applied(edits)['unopened.tsx']).toBe(FILES['unopened.tsx'].replace('./data', './store'));
  });

  test('formats, closes tags and colours by the text as written', async () => {
    let file = await edit('export const a = <p x-for={n   in [1]}>{n}</p>;\nconst  b = <i x-if={a}>¦;');
    expect(await file.ask('jsxClosingTag')).toMatchObject({ newText: '</i>' });
    file = await edit('export const a = <p x-for={n   in [1]}>{n}</p>;\n');
    const changes = await file.ask('format', { line: 1, offset: 1, endLine: 2, endOffset: 1 });
    expect(file.edited(changes)).toBe(file.text.replace('   ', ' '));
    const { spans } = await file.ask('encodedSemanticClassifications-full', {
      start: 0,
      length: file.text.length,
      format: '2020',
    });
    expect(
      spans.flatMap((start, index) => (index % 3 ? [] : file.text.substr(start, spans[index + 1]))),
    ).toEqual(['a', 'n', 'n']);
  });

  test('works in JavaScript', async () => {
    project.write({ 'script.jsx': '' });
    await editor.request('reloadProjects');
    const file = await edit(
      '// @ts-check\nexport const a = <p x-for={n in [1]} x-memo>{¦n}</p>;',
      'script.jsx',
    );
    expect(await file.hover()).toBe('(parameter) n: number');
    expect([await file.errors(), await file.ask('syntacticDiagnosticsSync')]).toEqual([[], []]);
  });

  test('follows an edit to the configuration file without a reload', async () => {
    const file = await edit('export const a = <p my-for={n in [1]} ¦>{n}</p>;');
    expect(await file.errors()).not.toEqual([]);
    try {
      project.write(configWith('my'));
      await until(async () => (await file.errors()).length === 0);
    } finally {
      project.write(configWith('x'));
      await editor.request('reloadProjects');
    }
  });

  test('follows the options in tsconfig.json, and reports wrong ones', async () => {
    const configure = (options) => {
      project.write({ 'tsconfig.json': tsconfig(options) });
      return editor.request('reloadProjects');
    };
    try {
      const file = await edit('export const a = <p v-for={n in [1]} ¦>{n}</p>;');
      await configure({ prefix: 'v' });
      expect(await file.errors()).toEqual([]);
      expect((await file.names()).filter((name) => name.endsWith('-if'))).toEqual(['v-else-if', 'v-if']);
      await configure({ prefix: 1 });
      expect(await file.errors()).toEqual([expect.stringContaining('option "prefix" must be')]);
    } finally {
      project.write({ 'tsconfig.json': tsconfig() });
    }
  });
}
