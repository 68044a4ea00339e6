export default async ({ $, exports, user }) => {
  await user.click($('button'));
  expect(exports.calls).toEqual(['click']);
};
