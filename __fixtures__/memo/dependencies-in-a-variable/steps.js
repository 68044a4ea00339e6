export default ({ html, rerender }) => {
  rerender({ deps: [1], text: 'same' });
  expect(html()).toBe('<p>first</p>');
  rerender({ deps: [1, undefined], text: 'longer' });
  expect(html()).toBe('<p>longer</p>');
};
