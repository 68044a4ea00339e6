export default ({ html, rerender }) => {
  for (const [value, shown] of [
    ['1', 'other'],
    ['a&b', 'text'],
    [NaN, 'other'],
    [null, 'null'],
    [3, 'few'],
    [5, 'many'],
    [6, 'many'],
    [7, 'set'],
  ]) {
    rerender({ value });
    expect(html()).toBe(shown);
  }
};
