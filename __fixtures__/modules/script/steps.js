export default async ({ $, user }) => {
  await user.type($('input'), 'b');
  expect($('input').value).toBe('ab');
};
