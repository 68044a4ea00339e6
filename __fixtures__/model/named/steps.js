export default ({ act, exports: { log, fields } }) => {
  expect(Object.keys(fields.a).sort()).toEqual([
    'currentPage',
    'name',
    'onChange',
    'onCurrentPageChange',
    'onOpenChange',
    'open',
    'value',
  ]);
  act(() => {
    fields.a.onOpenChange(true);
    fields.a.onCurrentPageChange(2);
    fields.a.onChange({ target: { value: 't' } });
  });
  expect(fields.a).toMatchObject({ open: true, currentPage: 2, value: 't' });
  expect(log).toEqual([true]);
};
