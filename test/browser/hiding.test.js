import { SETUPS, useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();

describe.each(SETUPS)('through $emitter on React $react', (setup) => {
  const stage = useScenes(newPage, 'hiding.jsx', setup);
  const seen = async () => (await stage.page.innerText('main')).trim();
  const setShown = async (isShown) => {
    await stage.set(isShown);
    await stage.page.evaluate(() => new Promise(requestAnimationFrame));
  };

  // React 18 offers no way for the others. test/compiler/show.test.js has what happens there.
  const others = ['Ignored', 'Overridden', 'Siblings', 'Provided', 'Suspended', 'PassedImportant', 'Late'];
  test.each(['Passed', 'Important', ...(setup.react === 19 ? others : [])])(
    'x-show hides %s',
    async (scene) => {
      await stage.show(scene);
      await setShown(false);
      expect(await seen()).toBe('');
      await setShown(true);
      expect(await seen()).toContain('Secret');
      await setShown(false);
      expect(await seen()).toBe('');
      if (scene === 'Late') expect(await stage.page.evaluate(() => window.isAlive)).toBe(true);
    },
  );

  test('click_self ignores a selection that is dragged out of a field', async () => {
    await stage.show('Modal');
    const { mouse } = stage.page;
    const { x, y } = await stage.page.locator('input').boundingBox();
    await mouse.move(x + 30, y + 5);
    await mouse.down();
    await mouse.move(x - 20, y + 5);
    await mouse.up();
    expect(await stage.log()).toEqual([]);
    await mouse.click(x - 20, y + 5);
    expect(await stage.log()).toEqual(['closed']);
  });

  test('events that only some versions of React know fire on all', async () => {
    await stage.show('LateEvents');
    await stage.page.$eval('main', async (main) => {
      await new Promise(requestAnimationFrame);
      main.querySelector('p').showPopover();
      main.querySelector('b').style.opacity = 0.5;
      main.querySelector('div').scrollTop = 50;
      main.querySelector('input').dispatchEvent(new Event('cancel', { bubbles: true }));
    });
    await stage.page.waitForFunction(() => window.log.length >= 5);
    await stage.page.click('button');
    await stage.page.waitForFunction(() => window.log.length >= 6);
    expect((await stage.log()).sort().join(' ')).toBe(
      'beforetoggle cancel fullscreenchange scrollend toggle transitionstart',
    );
  });
});
