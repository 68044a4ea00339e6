export default async ({ $, user }) => {
  await user.type($('input'), 'ab');
  expect($('input').value).toBe('AB');
};
