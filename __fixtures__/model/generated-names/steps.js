export default async ({ $, user }) => {
  await user.type($('input'), '1');
  await user.type($('textarea'), '2');
  expect($('p').textContent).toBe('{"a":"1","b":"2"}');
};
