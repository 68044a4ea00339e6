export default async ({ $, user, exports: { log } }) => {
  await user.type($('textarea'), 'no{Escape}yes{Control>}{Enter}{/Control}');
  expect([log, $('textarea').value]).toEqual([['yes'], '']);
  await user.keyboard('plain{Enter}');
  expect(log).toEqual(['yes', 'plain']);
};
