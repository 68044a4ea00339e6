export default async ({ $$, user, exports: { state } }) => {
  for (const [index, input] of $$('input').entries()) await user.type(input, `${index}`);
  expect(state.form).toStrictEqual({
    user: { name: 'a0', tags: ['b', 'c1'] },
    'x-y': 'd2',
    other: 'e3',
    note: 'none4',
  });
};
