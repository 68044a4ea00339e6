export default ({ html, rerender }) => {
  rerender({ rows: ['c'] });
  expect(html()).toBe('<p class="of-1" title="c">1 c</p>');
};
