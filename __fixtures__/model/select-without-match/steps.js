export default async ({ $$, act, rerender, user, exports: { state } }) => {
  const selects = $$('select');
  const shown = () =>
    selects.map((select) =>
      [...select.options]
        .filter((option) => option.selected)
        .map(({ text }) => text)
        .join(),
    );
  expect(shown()).toEqual(['', '', 'a']);
  expect(selects[0].validity.valueMissing).toBe(true);

  // Only the components inside render again, and not the selects.
  await act(async () => (state.load(['a', 'b', 'c']), state.loadMany(['a', 'b', 'c'])));
  expect(shown()).toEqual(['', 'c', 'a,c']);
  rerender({ names: ['a', 'c'] });
  expect(shown()).toEqual(['c', 'c', 'a,c']);
  await act(async () => state.load(['a', 'b']));
  rerender({ names: ['a'] });
  expect(shown()).toEqual(['', '', 'a,c']);

  for (const select of selects.slice(0, 2)) await user.selectOptions(select, 'a');
  expect(state).toMatchObject({ own: 'a', child: 'a' });
};
