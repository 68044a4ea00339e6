export default async ({ $$, user, exports: { state } }) => {
  const [text, number, checkbox, radio, spread, written, secret] = $$('input');
  for (const input of [text, number, written, secret]) await user.type(input, '1.05');
  for (const input of [checkbox, radio, spread]) await user.click(input);
  expect(state.form).toEqual({
    text: '1.05',
    number: 1.05,
    checkbox: [7],
    radio: 7,
    spread: true,
    written: '1.05',
    secret: '1.05',
  });
  expect([checkbox.checked, radio.checked, spread.checked]).toEqual([true, true, true]);
};
