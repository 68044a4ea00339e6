export default ({ exports: { rowsOf } }) => {
  expect(() => rowsOf(Promise.resolve([1]))).toThrow('cannot wait');
  expect(() => rowsOf((async function* () {})())).toThrow('cannot wait');
};
