// After an edit, the language server asks TypeScript before it has lowered the file. That must make no difference.
import { startServer } from './lsp.js';
import { createProject, page } from './project.js';

describe.each(['7.0', '7.1'])('on TypeScript %s', (version) => {
  let project;
  let editor;
  beforeAll(async () => {
    project = createProject(version);
    editor = await startServer(project);
  });
  afterAll(async () => {
    await editor?.stop();
    project?.remove();
  });

  // `«…»` is typed one character at a time.
  test.each([
    '<p x-for={todo in todos} x-if={!todo.done}>{«todo.title»}</p>',
    '<p x-if={«form.city»} />',
    '<p x-if={«user.name»}>a</p><p x-else>b</p>',
    '<p x-for={todo in «todos.length»} />',
    '<p x-let={{ sum: «total» }}>{sum}</p>',
    '<p x-show={total} title={String(«todos.length»)} x-memo />',
    '<input x-model_trim={«form.city»} />',
    '<input x-for={row in rows} key={«row.id»} x-model={row.name} />',
    '<p x-for={todo in todos} «x-if»={todo.done} />',
    '<p x-for={todo in todos} x-if={todo.done «? 1 + 2 : todo.title»} />',
  ])('answers the same whether %s is typed or opened', async (jsx) => {
    const marked = page(jsx).replace(
      '  return',
      "  const [rows, setRows] = useState([{ id: 1, name: '' }]);\n$&",
    );
    const [head, typed, tail] = marked.split(/[«»]/);
    async function answersOf(file) {
      const { items = [], itemDefaults } = (await file.ask('completion')) ?? {};
      const item = items.find(({ label }) => typed.split('.').at(-1) === label);
      const hover = await file.ask('hover');
      const errors = await file.errors();
      const resolved = item && (await editor.resolve(item, itemDefaults));
      return [
        items.map(({ label }) => label).sort(),
        itemDefaults?.editRange,
        resolved?.detail,
        hover,
        errors,
      ];
    }

    const states = Array.from({ length: typed.length + 1 }, (_, n) => `${head}${typed.slice(0, n)}¦${tail}`);
    const [whileTyping, whenOpened] = [[], []];
    for (const state of states) whileTyping.push(await answersOf(await editor.edit(state)));
    // With a new bracket each time, the file is lowered first.
    for (const [n, state] of states.entries())
      whenOpened.push(await answersOf(await editor.edit(`${state}// ${'('.repeat(n + 1)}`)));
    expect(whileTyping).toEqual(whenOpened);
    expect(whileTyping.at(-1)[0]).toContain(typed.split('.').at(-1));
  });

  test.each([
    ['keeps the shape', '<p x-for={todo in todos}>{to¦do.title} «and more»</p>', /todo: Todo$/],
    ['declares an alias', '<p x«-»for={todo in todos}>{to¦do.title}</p>', /todo: Todo$/],
    ['narrows a type', '<p x«-»if={user}>{us¦er}</p>', /^(?!.*undefined).*user: /s],
  ])('answers from the lowered file after an edit elsewhere that %s', async (_, jsx, expected) => {
    await (await editor.edit(page(jsx.replace(/«.*»/, '') + '<b x-show={total} />'))).errors();
    const file = await editor.edit(page(jsx.replace(/[«»]/g, '') + '<b x-show={total} />'));
    expect(await file.hover()).toMatch(expected);
  });
});
