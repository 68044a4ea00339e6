export default ({ html, rerender }) => {
  rerender({ n: 2 });
  expect(html()).toBe('<b></b>');
  rerender({ n: 3 });
  expect(html()).toBe('<i></i>');
  rerender({ n: 0 });
  expect(html()).toBe('<u></u>');
};
