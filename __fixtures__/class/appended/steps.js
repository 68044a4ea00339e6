export default ({ html, rerender }) => {
  rerender({ on: false, own: 'c' });
  expect(html()).toBe('<p class="a"></p><p class="c b"></p>');
};
