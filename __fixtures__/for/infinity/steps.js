export default ({ exports }) => {
  expect(exports.endless).toThrow(RangeError);
};
