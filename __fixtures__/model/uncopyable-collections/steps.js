export default ({ act, exports: { log, fields } }) => {
  for (const name of ['bag', 'map', 'text'])
    expect(() => fields[name].onChange('b')).toThrow('x-model cannot');
  expect(log).toEqual([]);
  act(() => fields.property.onChange('b'));
  expect([...log[0].bag]).toEqual(['b']);
};
