export default async ({ $, $$, exports, user }) => {
  for (const [index, input] of $$('input').entries()) await user.type(input, `${index}`);
  expect(exports.log).toEqual(['own 0', 'spread 1']);
  expect($('p').textContent).toBe('012');
};
