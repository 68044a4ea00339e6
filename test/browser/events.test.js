import { EMITTERS, useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();

describe.each(EMITTERS)('through %s', (emitter) => {
  const stage = useScenes(newPage, 'events.jsx', { emitter });

  test.each([
    ['left', ['left']],
    ['middle', ['middle']],
    ['right', ['right', 'menu prevented: true']],
  ])('the %s button fires its own handler only', async (button, expected) => {
    await stage.show('Buttons');
    await stage.page.click('button', { button });
    expect(await stage.log()).toEqual(expected);
  });

  test('keys filter the handler and _prevent', async () => {
    await stage.show('Keys');
    await stage.press('s', 'Space', 'Control+s', 'Control+Shift+S', 'Escape', 'PageDown');
    expect(await stage.log()).toEqual(['save', 'Escape', 'PageDown']);
    expect(await stage.read()).toMatchObject({ text: 's' });
  });

  test('_once lasts across renders', async () => {
    await stage.show('Once');
    await stage.page.dblclick('button');
    expect(await stage.page.textContent('button')).toBe('2');
    expect(await stage.log()).toEqual(['once']);
  });

  test.each([
    ['click', '#stop', ['capture']],
    ['click', 'main > div', ['capture', 'self', 'bubble']],
    ['dblclick', '#pass', ['capture', 'bubble', 'capture', 'bubble', 'double']],
  ])('%s on %s', async (action, selector, expected) => {
    await stage.show('Nested');
    await stage.page[action](selector, { position: { x: 5, y: 5 } });
    expect(await stage.log()).toEqual(expected);
  });
});
