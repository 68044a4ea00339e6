export default ({ html, rerender }) => {
  rerender({ n: 2 });
  expect(html()).toBe('<p>1</p>');
  rerender({ id: 'b', n: 3 });
  expect(html()).toBe('<p>3</p>');
};
