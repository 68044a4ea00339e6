export default ({ $, rerender }) => {
  const input = $('input');
  rerender({ on: 'yes' });
  expect($('input')).toBe(input);
  expect(input.style.display).toBe('');
};
