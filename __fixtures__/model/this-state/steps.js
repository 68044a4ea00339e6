export default async ({ $, user }) => {
  await user.type($('input'), '1');
  await user.type($('textarea'), '2');
  expect(JSON.parse($('p').textContent)).toEqual({ text: 'a1', form: { tags: ['b2'] }, other: 1 });
};
