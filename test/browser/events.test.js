import { SETUPS, useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();

describe.each(SETUPS)('through $emitter on React $react', (setup) => {
  const stage = useScenes(newPage, 'events.jsx', setup);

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

  describe.each([{ by: 'onClick' }, { by: 'onMouseDown' }, { isKept: true }])(
    '_outside, with %j,',
    (props) => {
      const click = (selector) => stage.page.click(selector);
      const state = async () => {
        // A stopped event is judged in a task of its own.
        await stage.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
        return [await stage.page.isVisible('#popup'), await stage.page.evaluate(() => window.log.splice(0))];
      };

      beforeEach(async () => {
        await stage.show('Popup', props);
        await click('#toggle');
      });

      test('ignores the opening click, and clicks inside, in a portal and on what is removed', async () => {
        for (const selector of ['#text', '#portal', '#browse', '#row']) await click(selector);
        await stage.page.dragAndDrop('#text', '#outside');
        expect(await state()).toEqual([true, []]);
      });

      test.each(['#outside', '#stopper'])('fires once for a click on %s, and not again', async (selector) => {
        await click(selector);
        expect(await state()).toEqual([false, ['close']]);
        await click(selector);
        expect(await state()).toEqual([false, []]);
      });

      test('takes a click on a label and the one on its field for one', async () => {
        await click('#label');
        const [isVisible, log] = await state();
        expect([isVisible, log.length < 2]).toEqual([false, true]);
      });

      test('lets the button close the popup again, and _window hears Escape', async () => {
        await click('#toggle');
        expect((await state())[0]).toBe(false);
        await click('#toggle');
        await stage.press('Escape');
        expect(await state()).toEqual([false, ['close']]);
      });
    },
  );

  test('_prevent stops scrolling, behind its other modifiers', async () => {
    const { page } = stage;
    await stage.show('Scrolling');
    await page.hover('#zoom');
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    await page.mouse.wheel(0, 50);
    await page.waitForFunction(() => window.log.length > 0);
    expect([await stage.log(), await page.evaluate(() => scrollY)]).toEqual([[true], 0]);

    const isPrevented = (selector, type, init) =>
      page.$eval(
        selector,
        (node, [name, more]) =>
          !node.dispatchEvent(new WheelEvent(name, { bubbles: true, cancelable: true, ...more })),
        [type, init],
      );
    expect(await isPrevented('#zoom', 'touchstart')).toBe(true);
    expect(await isPrevented('#zoom', 'touchmove')).toBe(true);
    expect(await isPrevented('#guarded', 'wheel')).toBe(false);
    expect(await isPrevented('#guarded', 'wheel', { ctrlKey: true })).toBe(true);
    expect(await stage.log()).toEqual([true, 'zoom']);
  });

  test('animationcancel fires', async () => {
    await stage.show('Animated');
    await stage.page.waitForFunction(() => window.log.length > 0);
    expect(await stage.log()).toEqual(['fade']);
  });
});
