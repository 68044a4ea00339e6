export default async ({ $, user }) => {
  await user.type($('input'), 'a');
  expect($('p').textContent).toBe('a');
};
