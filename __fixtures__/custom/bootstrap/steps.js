export default ({ exports }) => {
  expect(exports.calls).toEqual([{ name: 'dark', sizes: [1, null] }]);
};
