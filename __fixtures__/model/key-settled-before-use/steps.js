export default async ({ $, user, exports: { state } }) => {
  await user.type($('input'), '1');
  expect(state.form).toEqual({ a: '', b: '1' });
};
