export default ({ html, rerender }) => {
  rerender({ on: true });
  expect(html()).toBe('<p style="color: red; display: flex;"></p><p style="color: blue;"></p>');
};
