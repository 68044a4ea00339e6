export default async ({ $$, act, user, exports: { state } }) => {
  await user.type($$('input')[0], 'a');
  await user.type($$('input')[1], 'b');
  act(() => state.setForm((form) => ({ ...form, tags: ['c'] })));
  await user.type($$('input')[2], 'd');
  expect(state.form).toEqual({ address: { city: 'a' }, phone: { number: 'b' }, tags: ['cd'] });
};
