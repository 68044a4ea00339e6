export default async ({ $, user }) => {
  await user.type($('input'), 'bc');
  await user.type($('textarea'), '1{Enter}2');
  expect($('p').textContent).toBe('abc|1\n2');
  await user.click($('button'));
  expect($('input').value).toBe('reset');
};
