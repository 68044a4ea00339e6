export default async ({ $$, user, exports: { state } }) => {
  expect($$('input').map(({ checked }) => checked)).toEqual([false, false, true, true]);
  expect($$('[true-value], [false-value]')).toEqual([]);
  for (const box of $$('input')) await user.click(box);
  expect(state.form).toEqual({ both: 'y', one: 'y', number: 0, any: null });
  for (const box of $$('input')) await user.click(box);
  expect(state.form).toEqual({ both: 'n', one: false, number: 1, any: 'y' });
};
