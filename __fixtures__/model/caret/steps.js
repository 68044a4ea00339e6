export default async ({ $, user, exports: { state } }) => {
  const input = $('input');
  await user.type(input, '  x', { initialSelectionStart: 0 });
  expect([input.value, input.selectionStart, state.text]).toEqual(['  xab', 3, 'xab']);
};
