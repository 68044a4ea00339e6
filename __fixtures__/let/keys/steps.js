export default ({ $$, rerender }) => {
  const before = $$('[title=b]');
  expect(before).toHaveLength(2);
  rerender({ ids: ['b'] });
  $$('[title=b]').forEach((row, index) => expect(row).toBe(before[index]));
  expect($$('[title]')).toHaveLength(before.length);
};
