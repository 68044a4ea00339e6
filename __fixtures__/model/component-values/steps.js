export default ({ act, exports }) => {
  const { field } = exports;
  expect(field.value).toBeNull();
  for (const value of [0, false, undefined, ['a'], { target: '_blank' }, { id: 1, target: { value: 2 } }]) {
    act(() => field.onChange(value));
    expect(field.value).toBe(value);
  }
  act(() => field.onChange({ target: { value: 'bare event' } }));
  act(() => (field.onChange((old) => `${old}!`), field.onChange((old) => `${old}?`)));
  expect(field.value).toBe('bare event!?');

  // A model that holds a function takes another as it is.
  const [first, second] = [() => 'first', () => 'second'];
  act(() => field.onChange(() => first));
  act(() => field.onChange(second));
  expect(field.value).toBe(second);
};
