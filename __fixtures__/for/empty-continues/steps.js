export default ({ html, rerender }) => {
  rerender({ first: [1], loading: true });
  expect(html()).toBe('<a></a>');
  rerender({ loading: true });
  expect(html()).toBe('<b></b>');
  rerender({ second: [1] });
  expect(html()).toBe('<i></i>');
};
