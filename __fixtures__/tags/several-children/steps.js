export default ({ html, rerender }) => {
  rerender({ on: false });
  expect(html()).toBe('<b></b><i></i>');
};
