export default async ({ $$, user, exports: { state } }) => {
  await user.type($$('input')[2], '1');
  await user.type($$('textarea')[1], '2');
  expect(state.rows).toEqual([{ v: 'a1' }, { v: 'b2' }]);
};
