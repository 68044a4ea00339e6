export default async ({ $, $$, user }) => {
  for (const button of $$('button')) await user.click(button);
  expect($$('button').map(({ textContent }) => textContent)).toEqual(['false', 'false', 'given']);
  await user.type($('input'), 'Ann');
  expect($('output').textContent).toBe('Ann');
};
