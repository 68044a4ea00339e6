export default ({ html, rerender }) => {
  rerender({ n: 3 });
  expect(html()).toBe('<p class="n2">1</p>');
  rerender({ n: 4 });
  expect(html()).toBe('<p class="n4">2</p>');
  rerender({ n: 0 });
  expect(html()).toBe('');
  rerender({ n: 5 });
  expect(html()).toBe('<p class="n5">2</p>');
};
