// The render of page 3 is never committed, so no handler may see it.
export default async ({ $, user, exports: { log } }) => {
  for (let turn = 0; turn < 4; turn++) await user.click($('button'));
  expect(log).toEqual([1, 2, 2, 2]);
};
