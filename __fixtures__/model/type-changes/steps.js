export default async ({ $, rerender, user, exports: { state } }) => {
  const input = $('input');
  await user.type(input, '1');
  expect(state.value).toBeNull();
  await user.tab();
  expect(state.value).toBe('1');
  rerender({ type: 'number' });
  await user.type(input, '2{Enter}');
  expect(state.value).toBe(12);
  rerender({ type: 'checkbox' });
  await user.click(input);
  expect(state.value).toBe(false);
  expect($('input')).toBe(input);
};
