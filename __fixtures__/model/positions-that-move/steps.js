export default async ({ $, act, fireEvent, user, exports: { state } }) => {
  await user.type($('.row'), 'for 1');
  act(() => state.setRows((rows) => rows.slice(1)));
  expect(state.rows).toEqual([{ id: 2, text: '' }]);

  await user.type($('.note'), 'ab');
  act(() => state.setNotes((notes) => [...notes.map((note) => ({ ...note })), { text: '' }]));
  await user.keyboard('cd{Enter}');
  expect(state.notes[0].text).toBe('abcd');

  // A date sends both events for each digit of its year.
  const date = $('[type=date]');
  act(() => date.focus());
  fireEvent.input(date, { target: { value: '0019-12-25' } });
  fireEvent.change(date);
  expect(state.day).toBe('');
  act(() => date.blur());
  expect(state.day).toBe('0019-12-25');
};
