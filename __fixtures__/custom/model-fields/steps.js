export default async ({ $, user }) => {
  await user.type($('input'), 'a b ');
  expect($('input').value).toBe('a b ');
  await user.selectOptions($('select'), '2');
  expect(JSON.parse($('p').textContent)).toEqual({ text: 'a b', n: 2 });
};
