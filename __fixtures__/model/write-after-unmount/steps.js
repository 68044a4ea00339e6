export default async ({ act, rerender, exports: { seen } }) => {
  await act(async () => seen.report('Ann'));
  await act(async () => rerender({ isShown: false }));
  await act(async () => seen.report('Bob'));
  expect(seen.writes).toEqual([[{ id: 1, owner: 'Ann' }], [{ id: 1, owner: 'Bob' }]]);
};
