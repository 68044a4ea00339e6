export default ({ html, rerender }) => {
  rerender({ on: true });
  expect(html()).toBe('<p>[<a></a> ]</p>');
};
