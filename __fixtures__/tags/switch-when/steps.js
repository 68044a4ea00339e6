export default ({ html, rerender }) => {
  rerender({ n: 1 });
  expect(html()).toBe('some');
  rerender({ n: 0 });
  expect(html()).toBe('');
};
