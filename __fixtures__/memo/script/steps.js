export default ({ html, rerender }) => {
  rerender({ n: 2 });
  expect(html()).toBe('<p>2</p>');
};
