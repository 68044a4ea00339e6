export default ({ $, fireEvent, exports: { log } }) => {
  const heard = (...events) => (
    events.forEach((event) => fireEvent.keyDown($('input'), event)),
    log.splice(0)
  );
  const platform = (value) => Object.defineProperty(navigator, 'platform', { value, configurable: true });
  const [control, command] = [
    { key: 'k', ctrlKey: true },
    { key: 'k', metaKey: true },
  ];
  try {
    platform('MacIntel');
    expect([heard(control), heard(command), heard({ ...control, ...command })]).toEqual([[], ['search'], []]);
    platform('Win32');
    expect([heard(control), heard(command)]).toEqual([['search'], []]);
    expect(heard({ key: 'б', code: 'Comma', ctrlKey: true })).toEqual(['settings']);
  } finally {
    delete navigator.platform;
  }
  expect(heard({ key: '?', shiftKey: true }, { key: '?', altKey: true })).toEqual(['help']);
  expect(heard(...[...'/+-=.;'].map((key) => ({ key })))).toEqual([...'/+-=.']);
};
