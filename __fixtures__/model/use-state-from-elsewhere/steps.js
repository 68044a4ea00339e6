export default async ({ $, user, exports: { log } }) => {
  await user.type($('input'), 'b');
  expect(log).toEqual([{ a: 'b' }]);
};
