export default async ({ $, act, user, exports: { state, items } }) => {
  const select = $('select');
  expect(select.selectedIndex).toBe(2);
  for (const [index, item] of items.entries()) {
    await user.selectOptions(select, select.options[index]);
    expect(state.picked).toBe(item);
    expect(select.selectedIndex).toBe(index);
  }
  act(() => state.setPicked(false));
  expect(select.selectedIndex).toBe(4);
};
