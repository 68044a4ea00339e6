export default ({ $, fireEvent, exports: { log } }) => {
  const fired = (key, code, more) => (
    fireEvent.keyDown($('input'), { key, code, ...more }),
    log.splice(0).join()
  );
  const [ctrl, alt] = [{ ctrlKey: true }, { altKey: true }];
  expect({
    russian: fired('л', 'KeyK', ctrl),
    greek: fired('κ', 'KeyK', ctrl),
    polishAltGr: fired('ę', 'KeyE', { ...ctrl, ...alt, modifierAltGraph: true }),
    mac: fired('˚', 'KeyK', alt),
    macDeadKey: fired('Dead', 'KeyE', alt),
    dvorakK: fired('k', 'KeyV', ctrl),
    dvorakT: fired('t', 'KeyK', ctrl),
    azertyM: fired('m', 'Semicolon', ctrl),
    azertyComma: fired(',', 'KeyM', ctrl),
    azertyDigit: fired('&', 'Digit1'),
    exclamation: fired('!', 'Digit1', { shiftKey: true }),
  }).toEqual({
    russian: 'k',
    greek: 'k',
    polishAltGr: '',
    mac: 'alt',
    macDeadKey: 'alt',
    dvorakK: 'k',
    dvorakT: '',
    azertyM: 'm',
    azertyComma: '',
    azertyDigit: '1',
    exclamation: '',
  });
};
