export default ({ html, rerender }) => {
  rerender({ text: 'b' });
  expect(html()).toBe('<div><b>12a</b>||</div><div><b>24a</b>||</div>');
};
