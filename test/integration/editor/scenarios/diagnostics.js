// Errors, and their quick fixes.
import { page, TABLE, TAGS } from '../project.js';

export default function ({ edit }) {
  test("narrows, and shows TypeScript's errors and the compiler's in place", async () => {
    const file = await edit(
      page('<p x-if={user}>{user.name}</p><hr /><p x-else /><p x-for={todo in todos}>{todo.nope}</p>'),
    );
    expect(await file.errors()).toEqual([
      expect.stringMatching(/^x-else: x-else has no x-if before it/),
      "nope: Property 'nope' does not exist on type 'Todo'.",
    ]);
  });

  test('gives the spelling for a component of another convention', async () => {
    const kit =
      "declare function Switch(props: import('react').ComponentProps<'button'> & { checked?: boolean; onCheckedChange?(next: boolean): void }): null;\n";
    const file = await edit(page('<Switch x-model={[true, () => {}]} />', kit));
    expect(await file.errors()).toEqual([
      expect.stringContaining('Write x-model:checked in place of x-model,'),
    ]);
    expect(await file.fixes()).toEqual([file.text.replace('x-model=', 'x-model:checked=')]);
  });

  test("offers x-model_field for a form library's field", async () => {
    const hook = 'declare function useField(): [{ value: string; onChange(next: string): void }];\n';
    const file = await edit(page('<input x-model={useField()[0]} />', hook));
    expect(await file.fixes()).toContain(file.text.replace('x-model=', 'x-model_field='));
  });

  test('adds an import beside those of the user', async () => {
    const file = await edit(
      page('<If when={user}><p x-for={todo in todos}>{shout(todo.title)}</p><Else>a</Else></If>', TAGS),
    );
    expect((await file.fixes())[0]).toBe(file.text.replace('{ todos }', '{ shout, todos }'));
  });

  test.each([
    ['<p x-for={todo in todos}>{todo.}</p>', /^\.: Unexpected token/],
    ['<p x-if={} >{user.name}</p>', /^x-if=\{\}: .*\[missing-value\]$/],
    ['<p x-if>{user.name}</p><p x-else />', /^x-if: .*\[missing-value\]$/],
    ['<p x-if={!user &&}>a</p>\n<p x-else>{user.name}</p>', /^&: Unexpected token/],
    ['<p x-for={todo}>{todo.title}</p><p x-empty />', /\[bad-loop\]$/],
    ['<p x-for={todo i}>{todo.title}</p>', /\[syntax-error\]$/],
    ['<p x-for={todo in }>{todo.title}</p>', /\[syntax-error\]$/],
    ['<p x-for={todo in todos\n      <b>a</b>', /^s: This is unfinished: "\}\/>" seems to be missing/],
    ['<p x-for={todo in todos}>{todo.title}', /^\}: This is unfinished: "<\/p>"/],
    ['<input x-model={form.', /\[syntax-error\]$/],
    ['<Table x-on:', /\[syntax-error\]$/],
    ['<p x-for={todo as any in todos}>{todo.title}</p>', /^todo as any: An alias takes no type/],
    ['<p x-for={(todo: Todo) in todos}>{todo.title}</p>', /^\(todo: Todo\) in: An alias takes no type/],
  ])('reports %j once, and still finds a typo elsewhere', async (jsx, error) => {
    const file = await edit(page(jsx, TABLE).replace('todos.length', 'todos.nope'));
    expect(await file.errors()).toEqual([expect.stringMatching(error), expect.stringMatching(/^nope: /)]);
  });

  test('finds a typo beside half-typed text', async () => {
    const file = await edit(page('<p x-for={todo in todos}>{todo.}{todo.nope}</p>'));
    expect(await file.errors()).toEqual([
      expect.stringMatching(/\[syntax-error\]$/),
      expect.stringMatching(/^nope: /),
    ]);
  });

  test.each([
    ['<p x-for={todo of todos}>{todo.title}</p>', 'of', 'in'],
    ['<input x-model.trim={form.city} />', 'x-model.trim', 'x-model_trim'],
    ['<p x-on:click.stop />', 'x-on:click.stop', 'x-on:click_stop'],
    ['<p x-if={user} @click={(event) => event.clientX} />', '@click', 'x-on:click'],
    ['<p :title={user.name} x-if={user} />', ':title', 'title'],
    ['<p x-if="user" />', 'x-if="user"', 'x-if={user}'],
    ['<p x-if={user} /><p x-esle />', 'x-esle', 'x-else'],
    ['<p v-if={user} />', 'v-if', 'x-if'],
  ])('teaches the syntax in %s', async (jsx, wrong, right) => {
    const file = await edit(page(jsx));
    expect((await file.errors()).map((each) => each.split(': ')[0])).toEqual([wrong]);
    expect(await file.fixes()).toEqual([page(jsx.replace(wrong, right))]);
    expect(await (await edit(page(jsx.replace(wrong, right)))).errors()).toEqual([]);
  });

  test('reports every habit of a file at once', async () => {
    const file = await edit(page('<p x-for={todo of todos} @click.stop :title={todo.nope} />'));
    expect((await file.errors()).map((each) => each.split(': ')[0])).toEqual([
      'of',
      '@click.stop',
      ':title',
      'nope',
    ]);
  });

  test.each([
    ["import { useState } from 'react';\n", "import { Fragment, useState } from 'react';\n", 'Fragment'],
    ["import * as React from 'react';\n", "import * as React from 'react';\n", 'React.Fragment'],
    ["'use client';\n", "'use client';\nimport { Fragment } from 'react';\n", 'Fragment'],
  ])('turns a template into a fragment after %j', async (before, after, tag) => {
    const body = (name) => `export const a = <${name} x-if={Date.now()}>a</${name}>;\n`;
    expect(await (await edit(before + body('template'))).fixes()).toEqual([after + body(tag)]);
    expect(await (await edit(after + body(tag))).errors()).toEqual([]);
  });

  test("words type errors in the user's terms", async () => {
    const jsx = `<input type="checkbox" x-model={form.city} />
      <p x-for={n in total > 1}>{indexx}</p>
      <select x-model={form.city}><option value={total} /></select>`;
    expect(await (await edit(page(jsx))).errors()).toEqual([
      "x-model={form.city}: x-model would store a value of type 'boolean' in form.city, which takes 'string'.",
      expect.stringMatching(/^total > 1: x-for cannot loop over total > 1, which has type 'boolean'\./),
      "indexx: Cannot find name 'indexx'.",
      expect.stringMatching(
        /^total: Choosing this option stores a value of type 'number', but .* has type 'string'\./,
      ),
    ]);
  });

  test('organizes imports, and keeps the tags in use', async () => {
    const body = '\nexport const a = <If when={1}><p x-for={todo in todos}>{todo.title}</p></If>;\n';
    const imports = `import { shout, todos } from './data';\nimport { If, For } from 'jsx-directives/tags';\n`;
    expect(await (await edit(imports + body)).organized()).toBe(
      `import { If } from 'jsx-directives/tags';\nimport { todos } from './data';\n${body}`,
    );
    expect(await (await edit(imports + body.replace('todos', ''))).organized()).toContain('todos }');
  });
}
