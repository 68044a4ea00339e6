import { useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();
const stage = useScenes(newPage, 'form-libraries.jsx', { emitter: 'transform' });

const LIBRARIES = ['react-hook-form', 'TanStack Form', 'Formik', 'Mantine'];
const FIRST = {
  name: 'Ann',
  age: 30,
  isOn: false,
  size: 's',
  meals: [],
  guests: [{ name: 'Bo' }, { name: 'Cy' }],
};

const field = (label) => stage.page.getByLabel(label, { exact: true });
const click = (name) => stage.page.getByRole('button', { name }).click();
const settled = () =>
  stage.page.evaluate(() => new Promise((done) => setTimeout(() => done(window.model), 30)));

describe.each(LIBRARIES.flatMap((library) => ['native', 'MUI', 'Radix'].map((kit) => ({ library, kit }))))(
  '$library on $kit fields',
  (props) => {
    beforeEach(() => stage.show('Form', props));

    test('edits, a field array and a reset', async () => {
      await field('name').fill('');
      await field('name').pressSequentially(' Di Wu ');
      await field('age').fill('41');
      for (const label of ['isOn', 'size m', 'dinner', 'lunch']) await field(label).dispatchEvent('click');
      await field('guest 1').fill('Eve');
      await click('Remove');
      expect((await settled()).values).toEqual({
        name: 'Di Wu',
        age: 41,
        isOn: true,
        size: 'm',
        meals: ['dinner', 'lunch'],
        guests: [{ name: 'Eve' }],
      });
      expect(await field('guest 0').inputValue()).toBe('Eve');
      expect(await field('lunch').isChecked()).toBe(true);

      await click('Reset');
      expect((await settled()).values).toEqual(FIRST);
      const texts = await Promise.all(['name', 'age', 'guest 1'].map((label) => field(label).inputValue()));
      expect(texts).toEqual(['Ann', '30', 'Cy']);
      const marks = await Promise.all(['isOn', 'size s', 'lunch'].map((label) => field(label).isChecked()));
      expect(marks).toEqual([false, true, false]);
    });

    test('blur touches and validates, and an error focuses the field where the library does that', async () => {
      await field('name').fill('  ');
      await stage.blur();
      expect(await settled()).toMatchObject({ error: 'Required', isTouched: true });
      if (!['react-hook-form', 'Mantine'].includes(props.library)) return;
      await click('Submit');
      await settled();
      expect(await field('name').evaluate((node) => node === node.ownerDocument.activeElement)).toBe(true);
    });
  },
);

test("a spread of the same field does not undo the model's conversion", async () => {
  await stage.show('Spread');
  await stage.type('12');
  expect(await settled()).toBe(12);
});
