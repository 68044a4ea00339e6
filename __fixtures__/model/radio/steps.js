export default async ({ $$, act, user, exports: { state, items } }) => {
  expect($$(':checked')).toEqual([]);
  for (const [index, input] of $$('input').entries()) {
    await user.click(input);
    expect(state.picked).toBe(items[index]);
    expect($$('input').filter((each) => each.checked)).toEqual([input]);
  }
  act(() => state.setPicked(1));
  expect($$('input').findIndex((input) => input.checked)).toBe(3);
};
