export default async ({ $$, act, user, exports: { state } }) => {
  await user.type($$('input')[1], '1');
  act(() => state.setTodos((todos) => [todos[2], todos[0], todos[1]]));
  await user.keyboard('{Enter}');
  expect(state.todos).toEqual([
    { id: 3, title: 'c1' },
    { id: 1, done: true },
    { id: 2, title: 'b' },
  ]);
};
