export default ({ $, exports, rerender }) => {
  const input = $('input');
  expect(exports.ref.current).toBe(input);
  rerender({ version: 2 });
  expect($('input')).not.toBe(input);
};
