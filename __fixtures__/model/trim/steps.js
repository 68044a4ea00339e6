export default async ({ $, user, exports: { state } }) => {
  const input = $('input');
  await user.type(input, ' a ');
  expect([input.value, state.text]).toEqual([' a ', 'a']);
  await user.keyboard('b {Enter}');
  expect([input.value, state.text]).toEqual([' a b ', 'a b']);
  await user.tab();
  expect(input.value).toBe('a b');
};
