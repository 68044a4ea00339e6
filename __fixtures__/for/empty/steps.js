export default ({ html, rerender }) => {
  for (const source of [[], {}, new Set(), new Map(), '', 0, NaN, null, false, [].values()]) {
    rerender({ source });
    expect(html()).toBe('<ul><li>none</li></ul>');
  }
};
