export default ({ exports }) => {
  expect(exports.counts.reads).toBe(1);
};
