export default async ({ $, user, exports: { state, ref } }) => {
  await user.type($('#cloned'), 'a b');
  expect(state.text).toBe('a b');
  expect(ref.current).toBe($('input'));
};
