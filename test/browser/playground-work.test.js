// A visitor's work is never swapped or lost.
import { encodeLink } from '../../playground/src/share/link.ts';
import { see, seeAlert, showing, usePlayground } from './playground-support.js';

const open = usePlayground();
const linkTo = (code) => `#${encodeLink({ code, language: 'jsx', options: { prefix: 'x' } })}`;
const draftsOf = async ({ page, button }) => (
  await button('Drafts').click(),
  page.locator('.draft code').allTextContents()
);

test('each tab keeps its own draft, and drafts can be told apart and deleted', async () => {
  const first = await open();
  await first.write(showing('First', '// Both'));
  const second = await open('', { visitor: first });
  await second.write(showing('Second', '// Both'));
  await first.page.reload();
  await see(first.preview, 'First');
  await second.page.reload();
  await see(second.preview, 'Second');

  await first.page.close();
  expect(await draftsOf(second)).toEqual([showing('Second').trim(), showing('First').trim()]);
  await second.page.locator('.draft', { hasText: 'First' }).getByLabel('Delete').click();
  await see(second.page, 'The draft is deleted.');
  await second.page.reload();
  expect(await draftsOf(second)).toEqual([showing('Second').trim()]);
});

test('with storage full, the warning stays and no edit is lost, until there is room', async () => {
  const visitor = await open();
  const { page, source, write, button } = visitor;
  await write(showing('Old', `// ${'long '.repeat(200)}`));
  await page.evaluate(() => {
    for (let size = 2 ** 22, index = 0; size >= 1; size /= 2) {
      try {
        for (;;) localStorage.setItem(`f${index++}`, 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  for (const [example, text] of [
    ['if', 'One'],
    ['for', 'Two'],
  ]) {
    await page.getByLabel('Example').selectOption(example);
    await write(showing(text));
    await seeAlert(page, 'would not save your draft');
  }
  await page.getByLabel('Example').selectOption('show');
  await button('Back to my draft').click();
  await see(source, 'Two');

  await button('Drafts').click();
  await page.locator('.draft', { hasText: 'Old' }).getByLabel('Delete').click();
  await page.getByText('would not save your draft').waitFor({ state: 'detached' });
  expect(await draftsOf(await open('', { visitor }))).toEqual(
    ['Two', 'One'].map((text) => showing(text).trim()),
  );
});

test('undo takes back a prefix and a language, each in its turn', async () => {
  const { page, source, write, button, setPrefix, code } = await open();
  const [one, two] = ['if', 'show'].map((name) => `export default () => <p x-${name}={1} data-slot={1} />;`);
  await write(one);
  await button('TSX').click();
  await write(two);
  await page.getByLabel('Prefix').clear();
  await page.keyboard.type('data-x', { delay: 100 });
  await page.keyboard.press('Enter');
  await see(source, 'data-x-show');
  expect(await code()).toBe(two.replace('x-show', 'data-x-show'));

  const state = async () => [
    await code(),
    await page.getByLabel('Prefix').inputValue(),
    await page.locator('.source h2').textContent(),
  ];
  for (const expected of [
    [two, 'x', 'App.tsx'],
    [one, 'x', 'App.tsx'],
    [one, 'x', 'App.jsx'],
  ]) {
    await page.keyboard.press('ControlOrMeta+z');
    expect(await state()).toEqual(expected);
  }

  await setPrefix('data');
  await seeAlert(page, 'would make a directive of the attribute data-slot');
  await write('<p x-if={a} <b x-else />');
  await setPrefix('v');
  await seeAlert(page, 'Mend the syntax error first');
  expect(await state()).toEqual(['<p x-if={a} <b x-else />', 'x', 'App.jsx']);
});

test("a link with an error shows nothing of the receiver's app, and Back leads from an example to the link", async () => {
  const { page, source, output, preview, write } = await open();
  await write(showing('Mine'));
  await see(preview, 'Mine');
  await page.goto(page.url() + linkTo('export default () => <p x-else>Theirs</p>;'));
  await see(page, 'The preview appears when the code compiles.');
  expect(await page.getByText(/^Last (working )?version/).count()).toBe(0);
  expect(await output.textContent()).toBe('');

  await page.getByLabel('Example').selectOption('for');
  await page.getByLabel('Example').selectOption('if');
  await page.goBack();
  await see(source, 'Theirs');
  await page.goBack();
  await see(source, 'Mine');
});

test('a duplicated tab runs its code', async () => {
  const first = await open();
  await first.write(showing('Twice'));
  await see(first.preview, 'Twice');
  // A window that a page opens gets a copy of its session, as a duplicate does.
  const [copy] = await Promise.all([
    first.page.waitForEvent('popup'),
    first.page.evaluate(() => void window.open(location.href)),
  ]);
  await see(copy.frameLocator('iframe[title="Preview"]'), 'Twice');
});

test('code that stops answering after its first render is not run again unasked', async () => {
  const first = await open();
  await first.write(showing('Later', "setTimeout(() => eval('for (;;);'), 300);"));
  await see(first.page, 'The preview is paused');
  const [copy] = await Promise.all([
    first.page.waitForEvent('popup'),
    first.page.evaluate(() => void window.open(location.href)),
  ]);
  await see(copy, 'The preview is paused');
  expect(await copy.locator('iframe').count()).toBe(0);
});

test("looking at an example keeps the draft's undo history, and the way back keeps the focus", async () => {
  const { page, source, write, button, code } = await open();
  await write(showing('One'));
  await button('TSX').click();
  await write(showing('Two'));
  await page.getByLabel('Example').selectOption('for');
  await button('Back to my draft').press('Enter');
  await see(source, 'Two');
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Example');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await code()).toBe(showing('One'));
});
