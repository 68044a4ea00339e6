export default ({ $$ }) => {
  // Babel folds a line break in an attribute, and SWC and esbuild keep it. The classes are the same.
  expect($$('p').map((p) => [...p.classList])).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
};
