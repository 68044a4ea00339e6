export default ({ html, rerender }) => {
  rerender({ ids: ['b', 'c'], n: 2 });
  expect(html()).toBe('<p>b1</p><p>c2</p><b>b1</b><b>c2</b><i>a1</i><i>b1</i><u>b1</u><u>c2</u>');
};
