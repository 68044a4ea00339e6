// What the editor shows about the code.
import { page } from '../project.js';

export default function ({ edit }) {
  test('knows an alias: hover, definition and references', async () => {
    const file = await edit(page('<p x-for={(todo, i) in todos}\n x-if={todo.done}>\n{to¦do.title}{i}</p>'));
    expect(await file.errors()).toEqual([]);
    expect(await file.hover()).toBe('(parameter) todo: Todo');
    expect(await file.definitions()).toEqual(['main.tsx:7 todo']);
    expect(await file.references()).toEqual(['main.tsx:7 todo', 'main.tsx:8 todo', 'main.tsx:9 todo']);
  });

  test('counts characters as the editor does', async () => {
    const file = await edit(
      page('😀 é <p x-for={todo in todos}>😀{to¦do.nope}</p>').replaceAll('\n', '\r\n'),
    );
    expect(await file.hover()).toBe('(parameter) todo: Todo');
    expect(await file.errors()).toEqual([expect.stringMatching(/^nope: /)]);
  });

  test('explains a directive', async () => {
    expect(await (await edit(page('<p x-f¦or={todo in todos} />'))).hover()).toBe('x-for={item in list}');
  });

  test('names no type of the runtime', async () => {
    const file = await edit(
      'export const A = <T extends object>(p: { all: T }) => <p x-for={o¦ne in p.all} />;',
    );
    expect(await file.hover()).toBe('(parameter) one: item of T');
  });

  test('helps with a call in a directive, but not with a generated one', async () => {
    expect(await (await edit(page('<p x-for={todo in todos.slice(¦)} />'))).parameter()).toBe('start');
    expect(await (await edit(page('<p x-for={todo in to¦dos} />'))).parameter()).toBeUndefined();
  });

  test('shows no generated name in hints or symbols', async () => {
    const file = await edit(
      page('<p x-for={todo in todos} x-memo x-class={{ a: total }}><input x-model_trim={form.city} /></p>'),
    );
    expect((await file.hints()).filter((hint) => hint.startsWith('7 '))).toEqual(['7 : Todo']);
    const symbols = await file.symbols('memoSite');
    expect(symbols).toContain('Page');
    expect(symbols).not.toMatch(/memoSite|Generated|untitled/);
  });

  test('formats and colours by the text as written', async () => {
    const file = await edit('export const a = <p x-for={n   in [1]}>{n}</p>;\n');
    expect(await file.formatted()).toBe(file.text.replace('   ', ' '));
    expect(await file.coloured()).toEqual(['a', 'n', 'n']);
  });
}
