export default ({ html, rerender }) => {
  rerender({ rows: [] });
  expect(html()).toBe('<i></i>');
  rerender({ on: false });
  expect(html()).toBe('<u></u>');
};
