export default ({ html, rerender }) => {
  rerender({ n: 2 });
  expect(html()).toBe('<div><b></b>||</div>');
  rerender({ n: 3 });
  expect(html()).toBe('<div><i></i>||</div>');
};
