export default ({ $, act, fireEvent, rerender, exports: { log, refs } }) => {
  const [p, custom] = [$('p'), $('sl-input')];
  const send = (target, type) => act(() => void target.dispatchEvent(new Event(type)));
  function sendAll() {
    for (const key of ['a', 'Escape']) fireEvent.keyDown(document.body, { key });
    send(p, 'animationcancel');
    send(window, 'resize');
    send(document, 'visibilitychange');
    for (const type of ['sl-change', 'drag-start', 'valueChange', 'ValueChange']) send(custom, type);
    return log.splice(0);
  }
  const all = [
    'window keydown',
    'own animationcancel',
    'once resize',
    'document visibilitychange',
    'custom sl-change',
    'custom drag-start',
    'custom valueChange',
    'custom ValueChange',
  ];
  expect([p.title, refs.splice(0).at(-1)]).toEqual(['p', 'p']);
  expect(sendAll()).toEqual(all.map((entry) => `first ${entry}`));

  rerender({ tag: 'latest' });
  expect(sendAll()).toEqual(all.filter((entry) => entry !== 'once resize').map((entry) => `latest ${entry}`));
  expect(refs).toEqual([]);

  rerender({ isShown: false });
  expect([sendAll(), refs]).toEqual([[], [undefined]]);
  rerender();
  send(window, 'resize');
  expect(log).toEqual(['first once resize']);
};
