export default async ({ $, user }) => {
  await user.click($('button'));
  await user.click($('button'));
  await user.type($('input'), 'ab');
  expect($('p').textContent).toBe('[2,"ab"]');
};
