export default ({ html, rerender }) => {
  rerender({ a: 2 });
  expect(html()).toBe('<p>2<b>11</b></p>');
  rerender({ a: 2, b: 2 });
  expect(html()).toBe('<p>2<b>11</b></p>');
  rerender({ a: 3, b: 2 });
  expect(html()).toBe('<p>3<b>32</b></p>');
};
