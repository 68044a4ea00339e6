export default async ({ $, user, exports: { log } }) => {
  await user.type($('input'), 'a{Enter}');
  expect([log, $('input').value]).toEqual([['a'], '']);
  await user.keyboard('b');
  await user.click($('button'));
  expect([log, $('input').value]).toEqual([['a', 'b'], '']);
};
