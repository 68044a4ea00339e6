export default ({ exports }) => {
  expect(() => exports.field('file')).toThrow('file input');
};
