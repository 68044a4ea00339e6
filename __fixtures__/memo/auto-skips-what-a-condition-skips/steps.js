export default ({ rerender, html }) => {
  rerender({ outcome: { isOk: true, value: { name: 'a' } }, user: { name: ' b' } });
  expect(html()).toBe('<p><b>a</b><a></a>b</p>');
};
