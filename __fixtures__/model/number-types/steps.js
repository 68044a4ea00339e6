export default async ({ $$, fireEvent, user, exports: { state } }) => {
  const [number, range] = $$('input');
  await user.clear(number);
  expect([number.value, state.count]).toEqual(['', null]);
  await user.type(number, '-1.05');
  expect([number.value, state.count]).toEqual(['-1.05', -1.05]);
  fireEvent.change(number, { target: { value: '1.50' } });
  expect([number.value, state.count]).toEqual(['1.50', 1.5]);
  await user.tab();
  expect(number.value).toBe('1.5');
  fireEvent.change(range, { target: { value: '0' } });
  expect([range.value, state.level]).toEqual(['0', 0]);
};
