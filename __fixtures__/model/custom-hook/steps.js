export default async ({ $, user, exports: { log } }) => {
  await user.type($('input'), 'a');
  await user.type($('textarea'), 'bc');
  expect(log).toEqual(['a', { a: 'b', b: 1 }, { a: 'bc', b: 1 }]);
};
