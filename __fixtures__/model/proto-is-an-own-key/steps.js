export default async ({ $, user }) => {
  await user.type($('input'), 'ab');
  expect($('p').textContent).toBe('{"__proto__":{"name":"ab"}}');
  expect({}.name).toBeUndefined();
};
