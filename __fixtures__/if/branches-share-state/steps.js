export default async ({ $, rerender, user }) => {
  await user.type($('#a'), 'kept');
  rerender({ on: false });
  expect($('#b').value).toBe('kept');
};
