export default async ({ $$, user, exports: { state, log } }) => {
  const inputs = $$('input');
  await user.type(inputs[0], 'a');
  for (const input of inputs.slice(1, 4)) await user.type(input, '1');
  await user.click(inputs[4]);
  expect(state.text).toBe('a');
  expect(log).toEqual(['inline A1', 'owner 1', ['made', 1], ['yes', true]]);
};
