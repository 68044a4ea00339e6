import { EMITTERS, useScenes } from './scenes.js';
import { useBrowser } from './support.js';

const newPage = useBrowser();

describe.each(EMITTERS)('through %s', (emitter) => {
  const stage = useScenes(newPage, 'libraries.jsx', { emitter });
  const role = (name, label) => stage.page.getByRole(name, { name: label });
  const text = (words) => stage.page.getByText(words, { exact: true });

  test('Ant Design', async () => {
    await stage.show('Antd');
    await stage.type('a b ');
    await stage.compose('n', 'に');
    await stage.confirm('日');
    await stage.type(' ');
    expect(await stage.read()).toMatchObject({ text: 'a b 日 ' });
    await role('checkbox').click();
    await role('switch').click();
    await text('Rank 2').click();
    await stage.page.getByTitle('3').click();
    await role('combobox').click();
    await stage.page.getByTitle('Large').click();
    expect(await stage.model()).toEqual({
      name: 'a b 日',
      agreed: true,
      isOn: true,
      size: 2,
      rank: 2,
      page: 3,
    });
    expect(await stage.log()).toEqual(['own']);
    expect(await role('switch').isChecked()).toBe(true);

    await stage.set({ name: 'reset', agreed: false, isOn: false, size: 1, rank: 1, page: 1 });
    expect(await stage.read()).toMatchObject({ text: 'reset' });
    expect(await role('checkbox').isChecked()).toBe(false);
    expect(await role('switch').isChecked()).toBe(false);
    expect(await stage.page.textContent('main .ant-select')).toContain('Small');
  });

  test('MUI', async () => {
    await stage.show('Mui');
    await stage.type('-1.050');
    expect(await stage.read()).toMatchObject({ text: '-1.050' });
    await role('checkbox').click();
    await role('slider').press('ArrowRight');
    await role('button', 'Go to page 2').click();
    await role('combobox', 'City').click();
    await role('option', 'Lima').click();
    await text('Size 1').click();
    await role('option', 'Size 2').click();
    expect(await stage.read()).toMatchObject({
      text: '-1.05',
      model: { price: -1.05, agreed: true, volume: 6, size: 2, city: 'Lima', page: 2 },
    });
  });

  test('Radix', async () => {
    await stage.show('RadixControls');
    for (const label of ['Power', 'Bold', 'right', 'More']) await text(label).click();
    expect(await stage.model()).toEqual({ isOn: true, isBold: true, side: 'right', isOpen: true });
    expect(await role('switch').isChecked()).toBe(true);
    expect(await text('Details').isVisible()).toBe(true);
  });

  test.each(['Mobx', 'Jotai'])('%s', async (scene) => {
    await stage.show(scene);
    await stage.press('Home', 'ArrowRight');
    await stage.type('bc');
    await stage.compose('n', 'に');
    await stage.confirm('日');
    expect(await stage.read()).toMatchObject({ text: 'abc日d', caret: 4 });
    await stage.press('Tab');
    await stage.type('1.05');
    expect(await stage.model()).toEqual({ name: 'abc日d', age: 1.05 });

    await stage.set({ name: 'reset', age: 7 });
    expect(await stage.read()).toMatchObject({ text: 'reset' });
    expect(await role('spinbutton').inputValue()).toBe('7');
  });
});
