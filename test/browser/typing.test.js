// Numbers, dates and text as people type them.
import { FIELD_SETUPS, useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();

describe.each(FIELD_SETUPS)('in $browser through $emitter on React $react', (setup) => {
  const stage = useScenes(newPage, 'typing.jsx', setup);
  const fill = (text) => stage.page.fill('input', text);
  const localTime = () => stage.page.evaluate(() => window.model && window.model.toLocaleString('sv'));

  test.each(['Required', 'RequiredComponent'])(
    '%s: empty text writes nothing, and blur shows the last number',
    async (scene) => {
      await stage.show(scene);
      await stage.press('End', 'Backspace');
      expect(await stage.read()).toMatchObject({ text: '', model: 7 });
      await stage.blur();
      expect(await stage.read()).toMatchObject({ text: '7', model: 7 });
      await fill('12');
      await stage.blur();
      expect(await stage.model()).toBe(12);
    },
  );

  test.each([
    ['de', '1,5', 1.5],
    ['de', '1.5', 1.5],
    ['de', '1.234,5', null],
    ['en', '1,234', null],
    ['not a tag', '1,5', null],
    ['ja', '－１２．５', -12.5],
    ['en', '0x1f', null],
    ['en', '10²', null],
  ])('under lang=%s, %s is %s', async (lang, text, model) => {
    await stage.show('Decimal', { lang });
    await fill(text);
    expect(await stage.read()).toMatchObject({ text, model });
  });

  test('react-number-format stores the number behind its text', async () => {
    await stage.show('Formatted');
    await stage.type('1234.5');
    expect(await stage.read()).toMatchObject({ text: '1,234.5', model: 1234.5 });
  });

  test.each(['Day', 'WrappedDay', 'ComputedDay'])(
    '%s keeps its time of day, and stays a Date after it was empty',
    async (scene) => {
      await stage.show(scene);
      expect(await stage.page.inputValue('input')).toBe('2026-01-31');
      await fill('2026-02-03');
      expect(await localTime()).toBe('2026-02-03 12:30:00');
      await fill('');
      expect(await stage.model()).toBe(null);
      await fill('0020-03-04');
      expect(await stage.page.evaluate(() => window.model.getFullYear())).toBe(20);
      expect(await stage.page.inputValue('input')).toBe('0020-03-04');
    },
  );

  test('_date makes a Date for a model that starts as null', async () => {
    await stage.show('Moment');
    await fill('2026-07-01T08:15');
    await stage.blur();
    expect(await localTime()).toBe('2026-07-01 08:15:00');
    expect(await stage.page.inputValue('input')).toBe('2026-07-01T08:15');
  });

  test('a contentEditable element keeps its caret, its line breaks and its spaces', async () => {
    await stage.show('Editable');
    await stage.page.focus('[contenteditable]');
    await stage.press('End', 'ArrowLeft', 'b', 'c', 'End', 'Enter');
    expect(await stage.model()).toBe('abcd\n');
    await stage.press('Enter', 'Space', 'Space', 'e');
    expect(await stage.model()).toBe('abcd\n\n  e');
    await stage.press('ControlOrMeta+a', 'Backspace');
    expect(await stage.model()).toBe('');
    await stage.set('<b>new</b>');
    await stage.page.getByText('<b>new</b>').waitFor();
    await stage.type('!');
    expect(await stage.model()).toBe('<b>new</b>!');
    if (setup.browser !== 'Chromium') return;
    await stage.compose('に', 'にほ');
    await stage.page.keyboard.insertText('日本');
    expect(await stage.model()).toBe('<b>new</b>!日本');
  });

  test('a click ends the indeterminate state', async () => {
    await stage.show('Mixed');
    expect(await stage.page.locator('input:indeterminate').count()).toBe(1);
    await stage.page.click('input');
    expect(await stage.model()).toEqual({ isOn: true, isMixed: false });
    expect(await stage.page.locator('input:indeterminate').count()).toBe(0);
  });
});
