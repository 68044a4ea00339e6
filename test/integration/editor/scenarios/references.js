// References and renames.
import { FILES, page, TABLE, TAGS } from '../project.js';

export default function ({ edit, editor }) {
  test('renames into a loop body in an unopened file', async () => {
    const file = await edit(FILES['data.ts'].replace('title', 'ti¦tle'), 'data.ts');
    expect((await file.rename('heading'))['unopened.tsx']).toBe(
      FILES['unopened.tsx'].replace('title', 'heading'),
    );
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
      [' Table }', ' Table as next }'],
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
  });

  test('renames a prop beside a custom directive', async () => {
    const file = await edit(page('<Table label="a" confirm="b" /><Table la¦bel="c" />', TABLE));
    expect((await file.rename('text'))['main.tsx']).toBe(file.text.replaceAll('label', 'text'));
  });

  test('refuses to rename a prop that a directive implies', async () => {
    const file = await edit(page('<Table x-on:pick={() => {}} /><Table onP¦ick={() => {}} />', TABLE));
    expect(await file.rename('onTake')).toMatch(/^x-on:pick in main.tsx:8 sets onPick/);
  });

  test('counts x-model as a use of the setter', async () => {
    const file = await edit(page('<input x-model={form.city} />').replace('setForm', 'set¦Form'));
    expect(await file.references()).toEqual(['main.tsx:4 setForm', 'main.tsx:7 x-model']);
    expect(await file.rename('put')).toEqual({ 'main.tsx': file.text.replace('setForm', 'put') });
  });

  test('counts x-model as a use of a setter that it finds by name', async () => {
    const file =
      await edit(`export const A = ({ title, onTitle¦Change }: { title: string; onTitleChange(next: string): void }) =>
      <input x-model={title} />;`);
    expect(await file.references()).toContain('main.tsx:2 x-model');
    expect(await file.errors()).toEqual([]);
  });

  test('finds a default export under another name in an unopened file', async () => {
    const file = await edit(FILES['card.tsx'].replace('Card', 'Ca¦rd'), 'card.tsx');
    expect(await file.references()).toEqual(['card.tsx:1 Card', 'cards.tsx:1 Tile', 'cards.tsx:2 Tile']);
  });

  test('follows a moved file', async () => {
    await edit(page('<p x-for={todo in todos} />'));
    const moved = await editor().move('data.ts', 'store.ts');
    expect(moved['unopened.tsx']).toBe(FILES['unopened.tsx'].replace('./data', './store'));
    expect(moved['main.tsx']).toBe(page('<p x-for={todo in todos} />').replace('./data', './store'));
  });
}
