export default ({ html, rerender }) => {
  rerender({ object: new Map([['k', 'v']]) });
  expect(html()).toBe('<p>v 0 k k true</p>');
  rerender({ object: ['x'] });
  expect(html()).toBe('<p>x 0 0 0 true</p>');
  for (const object of [{}, Object.create({ inherited: 1 }), new Map(), null, false]) {
    rerender({ object });
    expect(html()).toBe('none');
  }
};
