export default ({ $$, fireEvent, exports: { seen } }) => {
  for (const input of $$('input')) fireEvent.change(input, { target: { value: '42' } });
  expect(seen.form).toEqual({ age: 42, fixed: 42, text: '42', own: 42 });
  fireEvent.change($$('input')[0], { target: { value: '' } });
  expect([seen.form.age, $$('input')[0].value]).toEqual([null, '']);
};
