export default async ({ $, user, exports: { state } }) => {
  await user.type($('input'), 'b');
  expect(state.form).toEqual({ rows: [{ name: 'ab' }] });
  expect(Object.getPrototypeOf(state.form.rows[0])).toBeNull();
};
