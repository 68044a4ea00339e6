export default async ({ $, $$, act, rerender, user, exports: { state } }) => {
  await user.type($$('input')[1], '.0');
  act(() => state.setRows((rows) => [...rows, { n: 3 }]));
  expect($$('input').map((input) => input.value)).toEqual(['1', '2.0', '3']);
  await user.keyboard('5');
  rerender({ isOther: true });
  await user.type($('#other'), 'a{Enter}');
  expect(state).toMatchObject({ rows: [{ n: 1 }, { n: 2.05 }, { n: 3 }], other: 'a' });
};
