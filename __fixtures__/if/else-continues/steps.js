export default ({ html, rerender }) => {
  rerender({ a: true });
  expect(html()).toBe('<a></a>');
  rerender({ b: true });
  expect(html()).toBe('<b></b>');
  rerender({ rows: [1, 2] });
  expect(html()).toBe('<i></i><i></i>');
};
