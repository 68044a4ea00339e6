export default ({ act, exports: { seen } }) => {
  for (const id of ['switch', 'flag'])
    act(() => seen[id].onChange({ target: { checked: true, value: 'on' }, preventDefault() {} }));
  act(() => seen.text.onValueChange('a'));
  act(() => seen.count.onAmount('7'));
  expect(seen.form).toEqual({ on: true, flag: true, text: 'a', count: 7, open: true });
  expect([seen.switch.checked, seen.text.value, seen.text.onChange]).toEqual([true, 'a', undefined]);
  for (const event of seen.CLOSING) {
    act(() => seen.dialog[event]({ type: 'keydown' }, 'escapeKeyDown'));
    expect(seen.dialog.open).toBe(false);
    act(() => seen.dialog.onOpen({ type: 'click' }));
    expect(seen.dialog.open).toBe(true);
  }
};
