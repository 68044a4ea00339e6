export default async ({ $, user, exports: { state } }) => {
  expect($('my-field').getAttribute('value')).toBe('a');
  await user.type($('input'), 'b');
  expect([state.text, $('my-field').getAttribute('value')]).toEqual(['b', 'b']);
};
