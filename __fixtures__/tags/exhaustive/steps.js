export default ({ exports: { label } }) =>
  expect(() => label({ status: 'lost' })).toThrow('no <Case> for "lost"');
