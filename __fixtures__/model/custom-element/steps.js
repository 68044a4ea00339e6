export default async ({ $, act, load, user, exports: { state } }) => {
  const field = $('my-field');
  expect(field.getAttribute('value')).toBe('a');
  await user.type($('input'), 'b');
  expect(state.text).toBe('a');

  // React 18 does not hear a custom element's own change.
  if (parseInt(load('react').version) < 19) return;
  field.value = 'own';
  act(() => void field.dispatchEvent(new Event('change', { bubbles: true })));
  expect(state.text).toBe('own');
};
