export default ({ $, rerender }) => {
  const input = $('input');
  rerender({ on: false });
  expect($('input')).toBe(input);
};
