export default async ({ $, act, rerender, user, exports: { state } }) => {
  for (const id of ['#path', '#pair']) {
    rerender({ name: 'a' });
    await user.type($(id), 'for a');
    rerender({ name: 'b' });
    expect($(id).value).toBe('');
    await user.keyboard('!{Enter}');
    expect(state.form).toEqual({ a: 'for a', b: '!' });
    act(() => state.setForm({ a: '', b: '' }));
    await user.tab();
  }

  // The rows have no key, so the first field goes on to show the other row.
  await user.type($('.row'), 'for 1');
  act(() => state.setRows((rows) => rows.toReversed()));
  await user.tab();
  expect(state.rows.map(({ text }) => text)).toEqual(['', 'for 1']);

  await user.type($('.row'), 'kept');
  act(() => state.setRows((rows) => rows.map((row) => ({ ...row }))));
  await user.tab();
  expect(state.rows).toEqual([
    { id: 2, text: 'kept' },
    { id: 1, text: 'for 1' },
  ]);
};
