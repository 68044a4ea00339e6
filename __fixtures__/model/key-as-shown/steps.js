export default ({ act, rerender, exports: { app, store } }) => {
  expect(app.calls).toBe(1);
  const late = { ...app.handlers };
  delete late.guarded;
  app.field = 'b';
  rerender();
  act(() => Object.values(late).forEach((write) => write('x')));
  expect(app.form).toEqual({
    call: { a: 'x' },
    ref: { a: 'x' },
    store: { a: 'x' },
    alias: { a: { text: 'x' } },
  });
  expect([app.classForm, store.values]).toEqual([{ a: 'x' }, { a: 'x' }]);
  // Once for each render, and never for a write.
  expect(app.calls).toBe(3);
};
