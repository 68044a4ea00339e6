export default async ({ $, $$, user }) => {
  await user.type($$('input')[1], '12');
  await user.type($('textarea'), 'n');
  expect(JSON.parse($('p').textContent)).toEqual([{ tags: ['a'], note: 'n' }, { tags: ['b', 'c12'] }]);
};
