export default ({ exports: { seen } }) => {
  expect(() => seen.report('Ann')).toThrow('cannot tell apart rows that are one object');
};
