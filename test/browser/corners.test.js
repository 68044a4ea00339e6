import { FIELD_SETUPS, useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();

describe.each(FIELD_SETUPS)('in $browser, through $emitter on React $react', (setup) => {
  const stage = useScenes(newPage, 'corners.jsx', setup);
  const { show, type, press, blur, set, model, log } = stage;
  const inPage = (...args) => stage.page.evaluate(...args);
  const settle = () =>
    inPage(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 20))));
  const modals = () => inPage(() => [...document.querySelectorAll(':modal')].map(({ id }) => id));
  const sinceReact19 = setup.react >= 19 ? test : test.skip;

  // React 18 warns of a button in a select, and Firefox has no customisable one.
  (setup.browser === 'Chromium' ? sinceReact19 : test.skip).each([
    ['a', false],
    [null, false],
    [null, true],
  ])('a customisable select with the model %s stays alive', async (initial, isWrapped) => {
    await stage.page.addStyleTag({ content: 'select, ::picker(select) { appearance: base-select }' });
    await show('Customised', { initial, isWrapped });
    await settle();
    const read = () =>
      inPage(() => [
        document.querySelector('select').firstChild.localName,
        document.querySelector('selectedcontent').textContent,
      ]);
    expect(await read()).toEqual(['button', initial ?? '']);
    await stage.page.selectOption('select', 'b');
    await settle();
    expect([await model(), await read()]).toEqual(['b', ['button', 'b']]);
  });

  test('_lazy writes a date only once it is left', async () => {
    await show('LazyDate');
    await type('12252019');
    expect(await log()).toEqual([]);
    await blur();
    expect(await log()).toEqual(['2019-12-25']);
  });

  sinceReact19.each([false, true])(
    'a form action gets the trimmed text, however it is submitted (%s)',
    async (isWrapped) => {
      const submits = [
        () => press('Enter'),
        () => stage.page.click('button'),
        () => inPage(() => document.querySelector('form').requestSubmit()),
      ];
      for (const submit of submits) {
        await show('Action', { isWrapped });
        await type(' a ');
        await submit();
        await settle();
        expect(await log()).toEqual(['a']);
      }
      await show('Action', { isWrapped });
      await type('  ');
      await press('Enter');
      await settle();
      expect(await log()).toEqual([]);
    },
  );

  describe.each(['textarea', 'component', 'input'])('text that waits in a %s', (kind) => {
    beforeEach(async () => {
      await show('Chat', { kind });
      await type('hi');
      await press('ArrowLeft', 'End', 'Shift+A', 'Backspace');
      expect(await model()).toBe('');
    });

    test.each([
      ['Ctrl+Enter', () => press('Control+Enter')],
      ['requestSubmit()', () => inPage(() => document.querySelector('form').requestSubmit())],
    ])('is sent by %s', async (_, send) => {
      await send();
      await blur();
      expect([await log(), await stage.read()]).toMatchObject([['hi'], { text: '', model: '' }]);
    });

    test('is cleared by Escape', async () => {
      await press('Escape');
      await blur();
      expect(await stage.read()).toMatchObject({ text: '', model: '' });
    });
  });

  test('a key that the field listens for sees the text, though it could type', async () => {
    await show('Chat', { kind: 'input' });
    await type('one two ');
    expect(await log()).toEqual(['one', 'two']);
  });

  test('Escape closes an editor on a store for good', async () => {
    await show('Stored');
    await type('ab');
    await press('Escape');
    await settle();
    expect(await model()).toEqual({ isOpen: false, text: 'ab' });
  });

  test('nested dialogs that open together have the inner one on top, and close together', async () => {
    await show('Dialogs', { initial: { outer: true, inner: true } });
    await stage.page.click('#top');
    await set({ outer: false, inner: true });
    await blur();
    await set({ outer: true, inner: true });
    await stage.page.click('#top');
    await settle();
    expect([await log(), await model()]).toEqual([['top', 'top'], { outer: true, inner: true }]);
  });

  sinceReact19('a dialog that <Activity> hides frees the page, and comes back', async () => {
    await show('Dialogs', { initial: { outer: true } });
    await set({ outer: true, isHidden: true });
    await settle();
    await blur();
    expect([await modals(), await model()]).toEqual([[], { outer: true, isHidden: true }]);
    await set({ outer: true });
    await settle();
    expect([await modals(), await model()]).toEqual([['outer'], { outer: true }]);
  });

  test('a render between a dialog closing and its event does not open it again', async () => {
    await show('Dialogs', { initial: { outer: true } });
    await inPage(() => (document.querySelector('#outer').close(), window.rerender()));
    await settle();
    expect([await modals(), await model()]).toEqual([[], { outer: false }]);
    for (let turn = 0; turn < 3; turn++) {
      await set({ outer: true });
      await stage.page.click('#outer', { position: { x: 5, y: 5 } });
      await press('Escape');
      await settle();
      expect([await modals(), await model()]).toEqual([[], { outer: false }]);
    }
  });

  test('a spin button leaves no value that the setter refused', async () => {
    await show('Capped');
    await blur();
    const { width, height } = await stage.page.locator('input').boundingBox();
    await stage.page.click('input', { position: { x: width - 10, y: height / 4 } });
    await blur();
    expect([await log(), await stage.read()]).toMatchObject([[4], { text: '3', model: 3 }]);
  });
});
