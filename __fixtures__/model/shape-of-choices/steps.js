export default async ({ $, user, exports: { seen } }) => {
  for (const id of ['#false', '#a', '#two']) await user.click($(id));
  for (const value of ['1', '', '0']) await user.selectOptions($('#count'), value);
  await user.selectOptions($('#wrapped'), '3');
  expect(seen.form).toEqual({ isOn: false, count: 0, ids: [1, 2], wrapped: 3, tags: ['a'] });
};
