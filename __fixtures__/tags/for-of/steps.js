export default ({ html, rerender }) => {
  rerender({ list: new Set('x') });
  expect(html()).toBe('<p>x 0 0 0 true</p>');
  rerender({ list: { 0: 'y', length: 1 } });
  expect(html()).toBe('<p>y 0 0 0 true</p>');
  rerender({ list: 1 });
  expect(html()).toBe('<p>1 0 0 0 true</p>');
  rerender({ list: new Map([['k', 'v']]) });
  expect(html()).toBe('<p>kv 0 0 0 true</p>');
  for (const list of [[], null, false, 0, '']) {
    rerender({ list });
    expect(html()).toBe('none');
  }
};
