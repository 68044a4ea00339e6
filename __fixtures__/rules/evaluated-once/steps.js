export default ({ exports, rerender }) => {
  const once = ['child', 'class', 'className', 'first', 'for', 'id', 'if', 'second', 'show', 'style'];
  expect(exports.log.splice(0).sort()).toEqual(once);
  rerender();
  expect(exports.log.sort()).toEqual(once);
};
