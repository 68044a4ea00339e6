export default ({ exports, rerender }) => {
  expect(exports.counts.reads).toBe(1);
  rerender({ items: [] });
  expect(exports.counts.reads).toBe(2);
};
