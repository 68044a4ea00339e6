export default async ({ $, exports, user }) => {
  await user.type($('input'), 'ab');
  expect($('input').title).toBe('ab');
  expect(exports.ref.current).toBe($('input'));
};
