export default ({ html, rerender }) => {
  rerender({ on: false });
  expect(html()).toBe('<p style="color: red; display: none;"></p>');
};
