export default async ({ $, user, exports: { state } }) => {
  const input = $('input');
  await user.clear(input);
  expect([input.value, state.n]).toEqual(['', null]);
  for (const [text, value] of [
    ['-', null],
    ['-1', -1],
    ['-1.', -1],
    ['-1.0', -1],
    ['-1.05', -1.05],
    ['-1.05x', null],
  ]) {
    await user.keyboard(text.at(-1));
    expect([input.value, state.n]).toEqual([text, value]);
  }
  await user.tab();
  expect(input.value).toBe('');
  await user.type(input, ' 01.50');
  await user.tab();
  expect([input.value, state.n]).toEqual(['1.5', 1.5]);
};
