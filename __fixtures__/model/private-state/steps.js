export default ({ act, exports: { log, fields } }) => {
  for (const name of ['Account', 'Admin', 'Date'])
    expect(() => fields[name]('b')).toThrow(
      `x-model cannot copy an instance of ${name}, as it has private state.`,
    );
  expect(log).toEqual([]);
  act(() => fields.Theme('b'));
  expect([log[0].theme.name, log[0].theme.colour(), log[0].account.reveal()]).toEqual(['b', '#fff', 1]);
};
