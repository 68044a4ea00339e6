export default ({ html, rerender }) => {
  for (const [n, tag] of [
    [1, 'b'],
    [2, 'i'],
    [3, 'u'],
  ]) {
    rerender({ n });
    expect(html()).toBe(`<div><${tag}></${tag}></div>`);
  }
};
