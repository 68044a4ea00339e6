export default async ({ $, rerender, user }) => {
  await user.type($('input'), 'lost');
  rerender({ on: false });
  expect($('input').value).toBe('');
};
