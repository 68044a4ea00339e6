export default async ({ $$, user, exports: { state } }) => {
  await user.type($$('input')[1], '1');
  await user.type($$('textarea')[2], '2');
  expect(state.grid).toEqual([
    [{ v: 'a' }, { v: 'b1' }],
    [{ v: 'c2' }, { v: 'd' }],
  ]);
};
