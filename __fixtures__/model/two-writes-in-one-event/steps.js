export default ({ act, exports, html }) => {
  act(() => {
    for (const [name, write] of Object.entries(exports.writers)) write(name);
  });
  expect(html()).toBe('<p>ab</p><p>cd</p>');
};
