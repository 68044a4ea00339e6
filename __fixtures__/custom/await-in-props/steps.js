export default async ({ exports, html, rerender }) => {
  rerender({ content: await exports.load() });
  expect(html()).toBe('<q title="a"><p id="b"></p></q>');
};
