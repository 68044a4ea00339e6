export default ({ html, rerender }) => {
  const read = () => {
    throw new Error('evaluated');
  };
  rerender({ n: 2, read });
  expect(html()).toBe('<p title="a">a</p>a<i class="a" title="a"></i>2');
};
