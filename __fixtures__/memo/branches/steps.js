export default ({ html, rerender }) => {
  rerender({ on: false, n: 2 });
  expect(html()).toBe('<p>off 2</p><b>off</b>');
  rerender({ on: true, n: 3 });
  expect(html()).toBe('<p>on 3</p><b>on</b>');
};
