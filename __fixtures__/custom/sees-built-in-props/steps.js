export default async ({ $, user }) => {
  expect($('p').textContent).toBe('own more, shown, a, function');
  await user.type($('input'), 'b');
  expect($('p').textContent).toBe('own more, none, ab, function');
};
