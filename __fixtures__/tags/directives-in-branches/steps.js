export default ({ html, rerender }) => {
  rerender({ on: false });
  expect(html()).toBe('<i>1</i><i>2</i>');
};
