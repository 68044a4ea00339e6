export default ({ $, fireEvent, exports: { log } }) => {
  const expected = {
    Enter: ['enter'],
    Tab: ['tab'],
    Delete: ['delete'],
    Backspace: ['delete'],
    Escape: ['esc', 'escape'],
    ' ': ['space'],
    ArrowUp: ['up'],
    ArrowDown: ['down'],
    ArrowLeft: ['left'],
    ArrowRight: ['right'],
    s: ['s'],
    S: ['s'],
    k: ['K'],
    1: ['1'],
    É: ['é'],
    PageDown: ['pageDown'],
    PageUp: ['PAGEUP'],
    Home: ['home'],
    F2: ['f2'],
    x: [],
    Shift: [],
  };
  for (const [key, names] of Object.entries(expected)) {
    fireEvent.keyDown($('input'), { key });
    expect([key, log.splice(0)]).toEqual([key, names]);
  }
};
