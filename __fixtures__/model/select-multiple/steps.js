export default async ({ $$, user, exports: { state, items } }) => {
  const selects = $$('select');
  const selected = () =>
    selects.map(({ options }) => [...options].map((option) => +option.selected).join(''));
  expect(selected()).toEqual(['010', '001', '000']);
  for (const select of selects) await user.selectOptions(select, select.options[0]);
  expect(state).toEqual({ list: [0, 1], set: new Set([0, items[2]]), none: [0] });
  expect(selected()).toEqual(['110', '101', '100']);
  await user.deselectOptions(selects[0], ['0', '1']);
  expect(state.list).toEqual([]);
};
