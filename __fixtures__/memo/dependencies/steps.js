export default ({ $, html, rerender }) => {
  const element = $('p');
  rerender({ text: 'same' });
  expect(html()).toBe('<p>first</p>');
  rerender({ a: -0, text: 'second' });
  expect(html()).toBe('<p>second</p>');
  rerender({ a: -0, b: 1, text: 'third' });
  expect(html()).toBe('<p>third</p>');
  expect($('p')).toBe(element);
};
