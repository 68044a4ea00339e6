import { FIELD_SETUPS, useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();

const TRIMMED = ['Trim', 'TrimArea', 'TrimField', 'TrimBare', 'TrimBareText'];
const NUMBERS = ['NumberInput', 'AnyType', 'NumberText', 'NumberBare'];
const LAZY = ['Lazy', 'LazyField', 'LazyBare', 'LazyBareText'];

describe.each(FIELD_SETUPS)('in $browser, through $emitter on React $react', (setup) => {
  const stage = useScenes(newPage, 'forms.jsx', setup);
  const { show, type, press, paste, compose, confirm, blur, set, rerender, model, log } = stage;
  const sees = async (expected) => expect(await stage.read()).toMatchObject(expected);

  // Only Chromium lets a test act as an input method.
  const testComposing = setup.browser === 'Chromium' ? test : test.skip;

  test('the page has that React', async () => {
    expect(parseInt(await stage.page.evaluate(() => window.reactVersion))).toBe(setup.react);
  });

  describe.each(['Plain', ...TRIMMED, 'Lazy', 'LazyBare'])('text in %s', (scene) => {
    const live = (value) => (LAZY.includes(scene) ? 'ad' : value);
    beforeEach(async () => {
      await show(scene, { initial: 'ad' });
      await press('Home', 'ArrowRight');
    });

    test('typing, deleting and pasting in the middle keep the caret', async () => {
      await type('b x');
      await press('Backspace');
      await sees({ text: 'ab d', caret: 3, model: live('ab d') });
      await paste('cc');
      await sees({ text: 'ab ccd', caret: 5, model: live('ab ccd') });
    });

    testComposing('composition doubles nothing, even across a render', async () => {
      await compose('n', 'に');
      await rerender();
      await compose('にh', 'にほ');
      await sees({ text: 'aにほd', model: live('aにほd') });
      await confirm('日本');
      await sees({ text: 'a日本d', caret: 3, model: live('a日本d') });
      expect(await log()).toEqual([]);
    });

    test('a change from outside replaces the text while it has focus', async () => {
      await type('b ');
      await set('reset');
      await sees({ text: 'reset', model: 'reset' });
      await press('End', '!');
      await blur();
      await sees({ text: 'reset!', model: 'reset!' });
    });
  });

  testComposing('only an Enter after the composition fires the handler', async () => {
    await show('Trim');
    await compose('\u3000', '\u3000に');
    await confirm('\u3000日');
    await press('Enter');
    await sees({ text: '\u3000日' });
    expect(await log()).toEqual(['enter 日']);
  });

  test.each(TRIMMED)('%s keeps spaces until blur', async (scene) => {
    await show(scene);
    await type(' a b ');
    await rerender();
    await sees({ text: ' a b ', caret: 5, model: 'a b' });
    await paste('c  ');
    await sees({ text: ' a b c  ', model: 'a b c' });
    await blur();
    await sees({ text: 'a b c', model: 'a b c' });
  });

  test('undo works under _trim', async () => {
    await show('Trim', { initial: 'a' });
    await press('End');
    await paste(' b ');
    await press('ControlOrMeta+z');
    await sees({ text: 'a', model: 'a' });
  });

  test('a row of a loop keeps its focus and caret', async () => {
    await show('Rows');
    await press('Home', 'ArrowRight');
    await type(' b ');
    await sees({ text: 'a b d', caret: 4, model: [{ name: 'a b d' }, { name: 'x' }] });
  });

  describe.each(NUMBERS)('numbers in %s', (scene) => {
    test('-1.05 can be typed', async () => {
      await show(scene);
      const models = [];
      for (const key of '-1.050') {
        await type(key);
        models.push(await model());
      }
      expect(models).toEqual([null, -1, -1, -1, -1.05, -1.05]);
      await sees({ text: '-1.050' });
      await blur();
      await sees({ text: '-1.05', model: -1.05 });
    });

    test('a minus can replace a number, and deleting keeps the point', async () => {
      await show(scene, { initial: 7 });
      await press('ControlOrMeta+a');
      await type('-0.5');
      await press('Backspace', '2');
      await sees({ text: '-0.2', model: -0.2 });
    });

    test('1e is no number, and can be finished', async () => {
      await show(scene);
      await type('1e');
      await rerender();
      await sees({ model: null });
      await type('3');
      await sees({ text: '1e3', model: 1000 });
    });

    test.each(['1e', '-'])('blur clears an unfinished %s', async (text) => {
      await show(scene);
      await type(text);
      await blur();
      await sees({ text: '', isBad: false, model: null });
    });

    test('a cleared field stays empty', async () => {
      await show(scene, { initial: 10 });
      await press('Home', 'Delete');
      await sees({ text: '0', model: 0 });
      await press('Delete');
      await sees({ text: '', model: null });
      await blur();
      await sees({ text: '', model: null });
    });

    test('paste, and changes from outside', async () => {
      await show(scene);
      await paste('2.50');
      await sees({ text: '2.50', model: 2.5 });
      await set(null);
      await sees({ text: '' });
      await type('1e');
      await set(0);
      await sees({ text: '0', isBad: false, model: 0 });
    });
  });

  test.each(['NumberInput', 'Range'])('the arrow keys step %s', async (scene) => {
    await show(scene, { initial: 5 });
    await press('ArrowUp', 'ArrowUp');
    await sees({ text: '7', model: 7 });
  });

  describe.each(LAZY)('_lazy in %s', (scene) => {
    test('keeps its text over a render, and writes on blur', async () => {
      await show(scene);
      await type('ab');
      await rerender();
      await sees({ text: 'ab', model: '' });
      await press('Tab');
      await sees({ text: 'ab', model: 'ab' });
    });

    test('writes before a submit by Enter or by the button', async () => {
      await show(scene);
      await type('a');
      await press('Enter', 'b');
      await stage.page.click('button');
      expect(await log()).toEqual(['submit a', 'submit ab']);
    });

    test('is emptied by a submit handler', async () => {
      await show(scene, { resets: true });
      await press('a', 'Enter', 'b', 'Enter');
      await blur();
      await sees({ text: '', model: '' });
      expect(await log()).toEqual(['submit a', 'submit b']);
    });
  });

  test.each(['LazyHandlers', 'LazyFieldHandlers'])(
    'the handlers of %s see what _lazy wrote',
    async (scene) => {
      await show(scene);
      await press('a', 'Enter', 'b');
      await blur();
      expect(await log()).toEqual(['enter a', 'blur ab']);
    },
  );

  test('Enter is a line break in a lazy textarea', async () => {
    await show('LazyArea');
    await press('a', 'Enter', 'b');
    await sees({ text: 'a\nb', model: '' });
    await blur();
    await sees({ model: 'a\nb' });
  });

  const chosen = () => stage.page.locator('option:checked').allTextContents();

  test('a select writes objects, its first one too', async () => {
    await show('City');
    expect(await chosen()).toEqual(['']);
    await stage.page.press('select', 'ArrowDown');
    expect(await model()).toEqual({ name: 'Oslo' });
    await press('ArrowDown');
    expect(await model()).toEqual({ name: 'Lima' });
    expect(await chosen()).toEqual(['Lima']);
    await set(null);
    expect(await chosen()).toEqual(['']);
    expect(await log()).toEqual(['change', 'change']);
  });

  test('a multiple select writes an array of objects', async () => {
    await show('Cities');
    await stage.page.getByText('Oslo').click();
    await stage.page.getByText('Pune').click({ modifiers: ['ControlOrMeta'] });
    expect(await model()).toEqual([{ name: 'Oslo' }, { name: 'Pune' }]);
    expect(await chosen()).toEqual(['Oslo', 'Pune']);
  });

  test('radios and checkboxes keep numbers', async () => {
    await show('Choices');
    for (const id of ['#size0', '#day2', '#day1', '#day2']) await stage.page.click(id);
    expect(await model()).toEqual({ size: 0, days: [1] });
    const ids = await stage.page.$$eval(':checked', (inputs) => inputs.map(({ id }) => id));
    expect(ids).toEqual(['size0', 'day1']);
  });
});
