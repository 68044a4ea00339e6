export default async ({ $, user }) => {
  await user.type($('input'), 'b');
  expect($('p').textContent).toBe('ab');
};
