export default async ({ $, user, exports: { state, bind } }) => {
  expect([$('select').name, $('textarea').name]).toEqual(['size', 'own']);
  await user.selectOptions($('select'), '2');
  await user.type($('textarea'), ' a ');
  expect(state.form).toEqual({ size: 2, note: '' });
  await user.tab();
  expect(state).toEqual({ form: { size: 2, note: 'a' }, blurs: 12 });

  const onChange = () => {};
  expect(bind({ name: 'a', value: '', onChange, onBlur() {}, disabled: true }).props.disabled).toBe(true);
  expect(() => bind({ defaultValue: '', onChange })).toThrow("mode 'controlled'");
  expect(() => bind({ name: 'a', onChange })).toThrow('What register returns');
  expect(() => bind({ name: 'a', value: '', onBlur() {} })).toThrow("needs the field's onChange");
  for (const own of [{}, { name: 'a' }])
    expect(() => bind({ ...own, value: '', onChange })).toThrow('Bind any other with a pair');
  expect(() => bind({ name: 'a', value: 'red', checked: true, onChange, onBlur() {} })).toThrow(
    'only the name',
  );
};
