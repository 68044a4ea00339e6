export default ({ exports }) => {
  expect(exports.log).toEqual(['a', 'b']);
};
