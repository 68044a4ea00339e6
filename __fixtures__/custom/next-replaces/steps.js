export default ({ $, exports }) => {
  expect(exports.ref.current).toBe($('h1'));
};
