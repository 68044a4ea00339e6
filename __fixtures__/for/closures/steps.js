export default async ({ $$, exports, user }) => {
  for (const button of $$('button')) await user.click(button);
  expect(exports.clicks).toEqual([
    ['a', 0],
    ['b', 1],
  ]);
};
