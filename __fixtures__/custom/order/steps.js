export default ({ html, rerender }) => {
  rerender({ text: 'b' });
  expect(html()).toBe('<q title="4a"><p></p></q>');
};
