export default async ({ $, $$, rerender, user }) => {
  for (const field of $$('[name=vat], #keyed')) await user.type(field, 'typed');
  await user.click($('#counter'));
  rerender({ on: false });
  expect($$('[name=ssn]').map(({ value }) => value)).toEqual(['', '', '', '', '', '']);
  // A key of the user's wins, and a chain without a field is a plain ternary.
  expect($('#keyed').value).toBe('typed');
  expect($('#counter').textContent).toBe('1');
};
