export default async ({ $, user, exports: { state } }) => {
  await user.type($('input'), ' a b ');
  expect($('input').value).toBe(' a b ');
  await user.type($('textarea'), '-1.05');
  expect(state.form).toEqual({ first: 'a b', age: -1.05 });
  expect($('input').value).toBe('a b');
};
