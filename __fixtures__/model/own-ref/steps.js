export default async ({ $, $$, user, exports: { seen } }) => {
  expect(seen.calls.slice(-3)).toEqual(['INPUT', 'INPUT', 'SELECT']);
  seen.calls.length = 0;
  await user.type($('input'), 'ab');
  expect(seen.calls).toEqual([]);
  expect(seen.refs.map(({ current }) => current)).toEqual([$$('input')[1], $('textarea')]);
};
