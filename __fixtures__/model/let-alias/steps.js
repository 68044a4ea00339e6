export default async ({ $, user, exports: { state } }) => {
  await user.type($('input'), '1');
  await user.type($('textarea'), '2');
  expect(state.rows).toEqual([{ name: 'a', note: '2' }, { name: 'b1' }]);
};
