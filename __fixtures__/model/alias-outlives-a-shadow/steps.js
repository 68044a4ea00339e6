export default async ({ $, user, exports: { state } }) => {
  await user.type($('input'), 'b');
  expect(state.form).toEqual({ name: 'ab' });
};
