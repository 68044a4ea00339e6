export default async ({ $, $$, user }) => {
  for (const [index, input] of $$('input').entries()) await user.type(input, `${index}`);
  expect($('p').textContent).toBe('0,1,2,3');
};
