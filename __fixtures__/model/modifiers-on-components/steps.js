export default async ({ $$, user, exports: { state } }) => {
  const [trim, number, lazy] = $$('input');
  await user.type(trim, 'a b ');
  expect(trim.value).toBe('a b ');
  await user.type(number, '-1.050');
  expect([trim.value, number.value]).toEqual(['a b', '-1.050']);
  await user.type(lazy, 'a');
  expect(state.form).toEqual({ trim: 'a b', number: -1.05, lazy: '' });
  await user.keyboard('{Enter}b');
  expect(state.form.lazy).toBe('a');
  await user.tab();
  expect([number.value, state.form.lazy]).toEqual(['-1.05', 'ab']);
};
