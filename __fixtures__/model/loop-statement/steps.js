export default async ({ $, user, exports: { state } }) => {
  await user.type($('input'), '1');
  expect(state.rows).toEqual(['a1', 'b']);
};
