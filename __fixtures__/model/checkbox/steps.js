export default async ({ $$, user, exports: { state } }) => {
  const checked = () => $$('input').map((input) => input.checked);
  expect(checked()).toEqual([false, false, false, true]);
  for (const input of $$('input')) await user.click(input);
  expect(state).toEqual({ a: true, b: true, c: true, d: false });
  expect(checked()).toEqual([true, true, true, false]);
  expect($$('input').map((input) => input.value)).toEqual(['on', 'ignored', 'on', 'on']);
};
