export default async ({ $, user, exports: { log } }) => {
  await user.type($('input'), 'a{Enter}b');
  await user.tab();
  expect(log).toEqual(['model', 'enter', 'model', 'blur']);
};
