export default async ({ $, rerender, user }) => {
  const other = { name: '' };
  rerender({ user: other });
  await user.type($('input'), 'a');
  expect(other).toEqual({ name: 'a' });
};
