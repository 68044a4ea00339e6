export default ({ html, rerender }) => {
  rerender({ n: 2 });
  expect(html()).toBe('b-+first');
  rerender({ n: 3 });
  expect(html()).toBe('123-+first');
  rerender({ n: 0 });
  expect(html()).toBe('nonefirst');
};
