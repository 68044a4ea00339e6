export default async ({ $$, act, rerender, user, exports: { state } }) => {
  const selects = $$('select');
  const shown = () => selects.map((select) => select.options[select.selectedIndex].text);
  expect(shown()).toEqual(['', 'none', 'choose']);
  expect(selects[0].options[0].hidden).toBe(true);
  expect(selects.map((select) => select.validity.valueMissing)).toEqual([true, false, true]);
  rerender({ isBare: true });
  expect([shown()[2], selects[2].validity.valueMissing]).toEqual(['', true]);
  expect(selects[1].options).toHaveLength(2);
  const option = selects[0].options[1];
  for (const select of selects) await user.selectOptions(select, '1');
  expect(state).toMatchObject({ a: 1, b: 1, c: 1 });
  expect([...selects[0].options]).toEqual([option]);
  act(() => state.setA(null));
  expect(shown()).toEqual(['', 'one', 'one']);
};
