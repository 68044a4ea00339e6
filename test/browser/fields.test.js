import { FIELD_SETUPS, useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();

const EDITED = {
  text: 'typed',
  area: 'long',
  age: 42,
  late: 'lazy',
  isOn: true,
  isOff: false,
  tags: ['x', 'y'],
  side: 'right',
  pick: 'b',
  child: 'c',
  none: 1,
  many: ['b', 'c'],
  range: null,
  mail: ' a@b.c ',
};
const SHOWN = {
  text: 'typed',
  area: 'long',
  age: '42',
  late: 'lazy',
  isOn: true,
  isOff: false,
  x: true,
  y: true,
  left: false,
  right: true,
  pick: 'b',
  child: 'c',
  none: '1',
  many: 'b,c',
};

describe.each(FIELD_SETUPS)('in $browser, through $emitter on React $react', (setup) => {
  const stage = useScenes(newPage, 'fields.jsx', setup);
  const { show, model, log, set } = stage;
  const inPage = (...args) => stage.page.evaluate(...args);
  const until = (...args) => stage.page.waitForFunction(...args);
  const settle = () =>
    inPage(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

  const shown = () =>
    inPage(() => {
      const read = (field) =>
        /checkbox|radio/.test(field.type)
          ? field.checked
          : field.multiple
            ? [...field.selectedOptions].map(({ value }) => value).join()
            : field.value;
      return Object.fromEntries(
        [...document.querySelectorAll('input, textarea, select')].map((field) => [field.id, read(field)]),
      );
    });

  async function editAll() {
    const { page } = stage;
    for (const id of ['late', 'area', 'age']) await page.fill(`#${id}`, String(EDITED[id]));
    for (const id of ['isOn', 'isOff', 'x', 'y', 'right']) await page.click(`#${id}`);
    for (const id of ['pick', 'child', 'none', 'many'])
      await page.selectOption(`#${id}`, SHOWN[id].split(','));
    await page.fill('#text', 'typed');
  }

  async function hydrate() {
    await inPage(() => window.hydrate());
    await until(() => window.model);
    await settle();
  }

  test('what is entered before hydration is written to the model, and the caret stays', async () => {
    await inPage(() => window.serve('Served'));
    await editAll();
    await stage.press('ArrowLeft', 'ArrowLeft');
    await hydrate();
    expect(await model()).toEqual(EDITED);
    expect(await shown()).toMatchObject(SHOWN);
    expect(await stage.read()).toMatchObject({ text: 'typed', caret: 3 });
    expect(await log()).toEqual(['own']);
  });

  test('hydration writes nothing to fields that were left alone', async () => {
    await inPage(() => window.serve('Served'));
    await hydrate();
    const hydrated = await model();
    await show('Served');
    await settle();
    expect([hydrated, await log()]).toEqual([await model(), []]);
    expect(hydrated).toMatchObject({ range: null, mail: ' a@b.c ', none: null, many: ['a'], isOff: true });
  });

  test.each([
    ['form.reset()', {}, () => inPage(() => document.querySelector('form').reset())],
    ['a reset button', {}, () => stage.page.click('#clear')],
    ...(setup.react < 19
      ? []
      : [['an action', { hasAction: true }, () => stage.page.press('#age', 'Enter')]]),
  ])('fields still show the model after %s', async (_, props, reset) => {
    await show('Reset', props);
    await editAll();
    await reset();
    await until(() => window.log.includes('reset') || window.log.includes('action'));
    await settle();
    expect([await model(), await shown()]).toMatchObject([EDITED, SHOWN]);
    await stage.page.click('#isOn');
    expect((await model()).isOn).toBe(false);
  });

  test('a handler that resets the model resets the fields', async () => {
    await show('Reset', { isResetByHandler: true });
    const first = await shown();
    await editAll();
    await stage.page.click('#clear');
    expect(await shown()).toEqual(first);
  });

  test('_lazy writes when the browser fills a field in', async () => {
    await show('Timed');
    // Autofill sends these two events, to a field that need not have the focus.
    await inPage(() => {
      const field = document.querySelector('#lazy');
      Reflect.set(HTMLInputElement.prototype, 'value', 'Ann', field);
      for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
    });
    expect((await model()).lazy).toBe('Ann');
  });

  test('_lazy writes when a slider is let go, and not while it is dragged', async () => {
    await show('Timed');
    const { x, y, width, height } = await stage.page.locator('#volume').boundingBox();
    await stage.page.mouse.move(x + 2, y + height / 2);
    await stage.page.mouse.down();
    await stage.page.mouse.move(x + width + 20, y + height / 2, { steps: 3 });
    expect([(await shown()).volume, (await model()).volume]).toEqual(['100', 0]);
    await stage.page.mouse.up();
    expect((await model()).volume).toBe(100);
  });

  test.each([
    ['Enter', () => stage.press('Enter')],
    ['requestSubmit()', () => inPage(() => document.querySelector('form').requestSubmit())],
  ])('_debounce has written when %s reaches the submit handler', async (_, submit) => {
    await show('Timed');
    await stage.type('ab');
    expect(await stage.read()).toMatchObject({ text: 'ab', model: { slow: '' } });
    await submit();
    expect(await log()).toEqual(['change', 'change', 'ab']);
  });

  test('details is bound both ways', async () => {
    await show('Opening');
    await stage.page.click('#summary');
    await until(() => window.model.details);
    await stage.page.click('#nested');
    await stage.page.click('#nested');
    await settle();
    expect([(await model()).details, (await log())[0]]).toEqual([true, 'own']);
    await set({ details: false });
    expect(await stage.page.isVisible('#nested')).toBe(false);
  });

  test('a dialog is modal, and writes false however it is closed', async () => {
    const modals = () => inPage(() => [...document.querySelectorAll(':modal')].map(({ id }) => id));
    await show('Opening', { first: true });
    expect(await modals()).toEqual(['dialog']);
    await stage.page.click('#done');
    await until(() => !window.model.dialog);

    await set({ dialog: true });
    await stage.page.click('#dialog', { position: { x: 5, y: 5 } });
    await set({ dialog: true, inner: true });
    expect(await modals()).toEqual(['dialog', 'inner']);
    await stage.press('Escape');
    await until(() => !window.model.inner);
    expect([await model(), await modals()]).toEqual([{ dialog: true, inner: false }, ['dialog']]);

    // The event of the first close arrives when the dialog is open again.
    await inPage(() => (window.setModel({ dialog: false }), window.setModel({ dialog: true })));
    await settle();
    expect([await model(), await modals()]).toEqual([{ dialog: true }, ['dialog']]);
    await set({ dialog: false });
    expect(await modals()).toEqual([]);
  });
});
