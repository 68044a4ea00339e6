export default async ({ $, act, user, exports: { log } }) => {
  await user.click($('button'));
  act(log.open);
  await user.click($('p'));
  expect([...log]).toEqual([]);
  await user.click($('button'));
  expect([...log]).toEqual(['closed']);
};
