export default async ({ $, $$, user, exports: { state, initial, items } }) => {
  const checked = () => $$('input').map((input) => input.checked);
  expect(checked()).toEqual([false, false, false, false, true]);
  for (const input of $$('input').slice(0, 4)) await user.click(input);
  expect(state.picked).toEqual([NaN, '2', 'kept', 0, 1, false, items[3]]);
  expect([...state.picked].at(-1)).toBe(items[3]);
  await user.click($('input'));
  await user.click($$('input')[4]);
  expect(checked()).toEqual([false, true, true, true, false]);
  expect(state.picked).toEqual(['2', 'kept', 1, false, items[3]]);
  expect([...initial]).toEqual([NaN, '2', 'kept']);
};
