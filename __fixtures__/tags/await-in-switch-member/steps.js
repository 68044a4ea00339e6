export default async ({ exports, html, rerender }) => {
  rerender({ content: await exports.load() });
  expect(html()).toBe('a');
};
