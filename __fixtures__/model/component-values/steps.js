export default ({ act, exports }) => {
  const { field } = exports;
  expect(field.value).toBeNull();
  for (const value of [
    0,
    false,
    undefined,
    ['a'],
    { target: '_blank' },
    { id: 1, target: { value: 2 } },
    () => 'not an updater',
  ]) {
    act(() => field.onChange(value));
    expect(field.value).toBe(value);
  }
  act(() => field.onChange({ target: { value: 'bare event' } }));
  expect(field.value).toBe('bare event');
};
