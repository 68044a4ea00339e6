export default async ({ $$, user }) => {
  for (const input of $$('input')) await user.type(input, 'x');
  expect($$('input').map((input) => input.value)).toEqual(['x', 'x', '0x']);
};
