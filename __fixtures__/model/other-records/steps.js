export default ({ $, act, fireEvent, rerender, withFakeTimers, exports: { app } }) => {
  const { late, user } = app;
  const type = (id, value) => fireEvent.input($(id), { target: { value } });

  // The parent has bound its children to the second user, and the first can still be reached.
  rerender({ at: 1 });
  act(() => (late.editor('one.png'), late.place('Oslo')));
  expect(app.users).toEqual([{ id: 1, photo: 'one.png', place: { city: 'Oslo' } }, user(2)]);

  // This one cannot.
  withFakeTimers((advance) => {
    type('#waiting', 'for 1');
    type('#pair', 'for 1');
    act(() => app.setMe(user(2)));
    expect(() => advance(0)).toThrow('did not write the text that waited for me.photo');
    act(() => (advance(1000), late.photo('one.png'), late.me({ ...user(1), photo: 'edited' })));
  });
  expect([app.me, $('#waiting').value, $('#pair').value]).toEqual([user(2), '', '']);
  act(() => late.me(user(3)));
  expect(app.me).toEqual(user(3));
  type('#own', '31');
  type('#own', '312');
  expect(app.me).toEqual(user('312'));

  const first = app.store.user;
  app.store.user = { id: 2, photo: '' };
  late.assigned('one.png');
  expect([first.photo, app.store.user.photo]).toEqual(['one.png', '']);

  rerender({ mode: 'hidden' });
  act(() => app.setRows((rows) => [user(0), ...rows]));
  act(() => late['row 1']('a'));
  act(() => late['row 2']('b'));
  expect(app.rows.map(({ photo }) => photo)).toEqual(['', 'a', 'b']);
};
