export default async ({ $, act, user, exports: { state, log, fields } }) => {
  await user.click($('#a'));
  act(() => {
    fields.b.onPick(true);
    fields.c.onSlide({ target: { value: 'event' } }, 2);
    fields.d.onChange('y');
    fields.e.onPick(true);
    fields.f.onChange('shadowed');
  });
  expect(state.form).toEqual({ a: true, b: true, c: 2, d: 'y', e: true, f: 'shadowed' });
  expect([$('#a').checked, fields.b.picked, fields.c.position]).toEqual([true, true, 2]);
  expect(log).toEqual([[{ target: { value: 'event' } }, 2]]);
};
