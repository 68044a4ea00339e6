export default ({ $$, rerender }) => {
  const before = $$('p[id=b]');
  expect(before).toHaveLength(3);
  rerender({ ids: ['b'] });
  expect($$('p').map((row) => before.indexOf(row))).toEqual([0, 1, 2]);
};
