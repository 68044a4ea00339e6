export default async ({ $, $$, user, exports: { state } }) => {
  const inputs = $$('input');
  expect(inputs.map((input) => input.checked)).toEqual([true, false, true, false, false]);
  for (const index of [1, 3, 4]) await user.click(inputs[index]);
  await user.selectOptions($('select'), '2');
  expect(state).toEqual({ one: 2, many: [1, 2], size: 2, word: 'a' });
  await user.selectOptions($('select'), '3');
  expect([state.size, $('select').value]).toEqual([3, '3']);
  expect(inputs.map((input) => input.checked)).toEqual([false, true, true, true, true]);
};
