export default ({ act, exports: { seen } }) => {
  act(() => seen.Picker.onSelect('event', { keys: ['a', 'b'] }));
  act(() => seen.Picker.onDeselect('event', { keys: ['b'] }));
  act(() => seen.Sheet.onLeave('event'));
  act(() => seen.Other.onChange('x'));
  act(() => seen.Amount.onValueChange({ value: '1.50' }));
  expect(seen.form).toEqual({ keys: ['b'], open: false, text: 'x', amount: 1.5 });
  expect([seen.Picker.selected, seen.Sheet.isOpen, seen.Amount.value]).toEqual([['b'], false, '1.50']);
};
