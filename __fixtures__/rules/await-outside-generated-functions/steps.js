export default async ({ exports, html, rerender }) => {
  rerender({ content: await exports.load() });
  expect(html()).toBe('<p class="a"></p><u class="c" id="b"></u><i>1</i>');
};
