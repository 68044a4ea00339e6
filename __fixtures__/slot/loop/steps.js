export default ({ html, rerender }) => {
  rerender({ count: 0 });
  expect(html()).toBe('<div><i></i>||</div>');
};
