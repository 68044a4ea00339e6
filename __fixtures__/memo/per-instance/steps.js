export default ({ html, rerender }) => {
  rerender({ first: 'c' });
  expect(html()).toBe('<p>a</p><p>b</p><p>c</p>');
};
