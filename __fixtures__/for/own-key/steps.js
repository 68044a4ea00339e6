export default ({ $$, rerender }) => {
  const [a, b] = $$('input');
  rerender({ ids: ['b', 'a'] });
  expect($$('input')[0]).toBe(b);
  expect($$('input')[1]).toBe(a);
};
