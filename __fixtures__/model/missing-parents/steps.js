export default async ({ $, user }) => {
  await user.type($('input'), '12');
  expect($('p').textContent).toBe('{"phones":[{"number":"12"}]}');
};
