export default ({ $$, rerender, exports: { fields } }) => {
  const before = $$('[name]');
  expect(before).toHaveLength(4);
  for (const field of before) {
    expect(fields[field.name]).toBe(field);
    expect([field.className, field.style.display]).toEqual(['c', 'none']);
  }
  rerender({ version: 2 });
  expect(before.filter((field) => field.isConnected)).toEqual([]);
};
