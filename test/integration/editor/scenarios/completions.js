// Completion, mostly in text that does not parse.
import { page, TABLE, TAGS } from '../project.js';

export default function ({ edit }) {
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

  test.each([
    ['<Table x-on:¦ />', ['x-on:pick']],
    ['<Table x-on:pi¦>a</Table>', ['x-on:pick']],
    ['<Dialog x-if={total} x-on:¦={() => {}} />', ['x-on:change', 'x-on:keydown', 'x-on:openChange']],
    ['<Dialog x-model:¦ />', ['x-model:checked_onChange', 'x-model:open']],
    ['<Dialog onOpenChange={() => {}} x-model:op¦', ['x-model:checked_onChange', 'x-model:open']],
    ['<Table x-model:¦ />', []],
    ['<input x-model:¦ />', []],
  ])("offers the component's own names in %s", async (jsx, names) => {
    expect((await (await edit(page(jsx, TABLE))).names()).sort()).toEqual(names);
  });

  test('inserts a directive with its braces, and explains it', async () => {
    const file = await edit(page('<p x-i¦ />'));
    expect(await file.accept('x-if')).toEqual({
      text: page('<p x-if={$1} />'),
      help: expect.stringMatching(/^Renders the element only while/),
    });
  });

  test('replaces the word that is typed in a directive', async () => {
    const file = await edit(page('<p x-for={todo in todos} x-if={todo.do¦} />'));
    expect((await file.accept('done')).text).toBe(page('<p x-for={todo in todos} x-if={todo.done} />'));
  });

  test('auto-imports from a module that the compiler imports too', async () => {
    const source = `import { If } from 'jsx-directives/tags';\n\nexport const a = <If when={1} key="a">{useStat¦}</If>;\n`;
    const { text } = await (await edit(source)).accept('useState');
    expect(text).toBe(
      source.replace('useStat¦', 'useState').replace('\n', `\nimport { useState } from 'react';\n`),
    );
  });

  test('offers no generated name and no helper', async () => {
    const jsx =
      '<p x-for={todo in todos} x-memo x-class={{ a: total }}>{¦}<input x-model_trim={form.city} /></p>';
    const plain = new Set(await (await edit(page('<p>{¦}</p>'))).names());
    expect((await (await edit(page(jsx))).names()).filter((name) => !plain.has(name))).toEqual(['todo']);
    expect(await (await edit(page(jsx.replace('¦', 'asLis¦')))).names()).not.toContain('asList');
  });
}
