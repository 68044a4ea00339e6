export default async ({ $, act, rerender, user, exports: { seen } }) => {
  await user.click($('button'));
  await act(async () => rerender({ isEditing: true }));
  expect([$('input').checked, seen]).toEqual([true, []]);
};
