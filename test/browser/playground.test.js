import { readFileSync } from 'node:fs';
import { readSteps } from '../../scripts/guide.js';
import { see, seeAlert, showing, usePlayground } from './playground-support.js';

const open = usePlayground();
const saved = JSON.parse(readFileSync(new URL('../playground/links/v1.json', import.meta.url), 'utf8'));

const GREETING = `import { useState } from 'react';
export default function Greeting() {
  const [name, setName] = useState('');
  return (
    <form x-on:submit_prevent={() => console.log('sent', { name })}>
      <input aria-label="Name" autoFocus x-model={name} />
      <p x-if={name}>Hello, {name}</p>
      <p x-else>Nobody at x-if</p>
    </form>
  );
}`;

test('typed code is compiled and run, with a bound input, a form and a console', async () => {
  const requests = [];
  const { page, problems, source, output, preview, write } = await open('', {
    prepare: (context) => context.on('request', (request) => requests.push(request.url())),
  });
  await write(GREETING);
  await see(preview, 'Nobody');
  expect(await output.textContent()).toContain('name ? <p>Hello');
  // autoFocus has not taken the keyboard.
  await page.keyboard.type(' // typed');
  await see(source, '// typed');
  await see(output, '// typed');
  await page.locator('.stage[aria-busy="false"]').waitFor();

  await preview.getByLabel('Name').fill('<b>Ada</b>');
  await see(preview, 'Hello, <b>Ada</b>');
  await preview.getByLabel('Name').press('Enter');
  await see(page.getByRole('log'), 'sent {name: "<b>Ada</b>"}');

  await source.getByText('Nobody').click();
  await page.keyboard.press('Home');
  for (let step = 0; step < '<p x-else>No'.length; step++) await page.keyboard.press('ArrowRight');
  await see(output.locator('.cm-match'), /^Nobody$/);

  expect(problems).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(page.url()))).toEqual([]);
});

test('every error is shown in place, and the last good preview stays', async () => {
  const { page, source, preview, write, button } = await open();
  await write(showing('Good'));
  await see(preview, 'Good');

  await write('export default () => <div>\n<p x-else />\n<i x-if="ok" /></div>;');
  await see(page.getByLabel('Problems'), 'x-else has no x-if before it');
  await source.locator('.cm-lintRange-error').getByText('x-else').hover();
  await see(page.locator('.cm-tooltip-lint'), 'x-else has no x-if before it');
  expect(await source.locator('.cm-line:has(.cm-lintRange-error)').count()).toBe(2);
  await see(preview, 'Good');

  await write('export default () => <p>');
  await source.locator('.cm-lintRange-error').waitFor();

  await write('export default () => (\n  <p x-class="a">\n    {missing}\n  </p>\n);');
  await seeAlert(page, 'missing is not defined');
  await button('Line 3').waitFor();
  await see(preview, 'Good');

  await write(`import { useState } from 'react';
    export default function App() {
      const [user, setUser] = useState({ name: 'Ada' });
      return <button x-on:click={() => setUser(null)}>{user.name}</button>;
    }`);
  await preview.getByText('Ada').click();
  await seeAlert(page, 'TypeError');
  await see(preview, 'Ada');
});

test('a new prefix renames the directives, and a shared link opens it all in a new page', async () => {
  const { page, source, preview, write, button } = await open('', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await write(GREETING);
  await page.getByLabel('Prefix').fill('v-');
  await seeAlert(page, 'without the final hyphen');
  await page.getByLabel('Prefix').fill('v');
  await page.keyboard.press('Enter');
  await see(source, 'v-model');
  await see(preview, 'Nobody at x-if');
  await button('Share').click();
  await button('Copied').waitFor();

  const other = await open(await page.evaluate(() => navigator.clipboard.readText()));
  await other.preview.getByLabel('Name').fill('Grace');
  await see(other.preview, 'Hello, Grace');
  expect(await other.page.getByLabel('Prefix').inputValue()).toBe('v');
  expect(await other.source.textContent()).toBe(await source.textContent());
});

test('the saved version-1 link opens, and neither it nor an example costs the draft', async () => {
  const visitor = await open();
  await visitor.write(showing('Mine'));
  await visitor.page.reload();
  await see(visitor.preview, 'Mine');
  await visitor.page.getByLabel('Example').selectOption('for');
  await visitor.button('Back to my draft').click();
  await see(visitor.source, 'Mine');

  const { page, source, preview, write, button } = await open(`#${saved.fragment}`, { visitor });
  await see(preview, 'Sencha at the café 🍵');
  expect((await source.locator('.cm-line').allTextContents()).join('\n')).toBe(saved.project.code);
  expect(await button('TSX').getAttribute('aria-pressed')).toBe('true');

  await write(showing('Theirs'));
  await button('Go back to it').click();
  await see(preview, 'Mine');
  await page.reload();
  await see(source, 'Mine');
  await button('Drafts').click();
  await page.locator('#drafts button', { hasText: 'Theirs' }).click();
  await see(source, 'Theirs');

  await page.goto(`${page.url()}#${saved.fragment.slice(0, -20)}`);
  await seeAlert(page, /damaged/);
  await page.goto(`${page.url()}${'A'.repeat(40_000)}`);
  await seeAlert(page, 'more than the playground can open');
  await see(source, 'Theirs');
});

test('every example runs without a console error', async () => {
  const { page, problems, preview } = await open();
  const picker = page.getByLabel('Example');
  await picker.waitFor();
  const ids = await picker.locator('option').evaluateAll((options) => options.map(({ value }) => value));
  expect(ids.length).toBeGreaterThan(10);

  for (const id of ids.toReversed()) {
    const old = await page.waitForSelector('iframe[title="Preview"]');
    await picker.selectOption(id);
    await page.waitForFunction((frame) => !frame.isConnected, old);
    await preview.locator('#root > *').first().waitFor();
    const faults = await page
      .locator('.run-error, .problems .error, .entries :is(.error, .warn)')
      .allTextContents();
    expect({ id, faults, problems }).toEqual({ id, faults: [], problems: [] });
  }
});

test('preview code cannot reach the page, and only its frame is listened to', async () => {
  const { page, preview, write } = await open();
  await write(`const tries = [
      () => parent.document.title,
      () => parent.localStorage.length,
      () => indexedDB.open('any'),
      () => document.cookie,
      () => (top.location.href = '#moved'),
    ];
    const attempt = (run) => { try { run(); return 'allowed'; } catch (error) { return error.name; } };
    parent.postMessage({ type: 'log', level: {}, text: {} }, '*');
    export default () => <ul title={origin}><li x-for={run in tries}>{attempt(run)}</li></ul>;`);
  await preview.getByTitle('null').waitFor();
  expect(await preview.locator('li').allTextContents()).toEqual(Array(5).fill('SecurityError'));

  await page.evaluate(() => postMessage({ type: 'log', level: 'log', text: 'From elsewhere' }, '*'));
  await preview.locator('body').evaluate(() => console.log('From the frame'));
  await see(page.getByRole('log'), 'From the frame');
  expect(await page.getByRole('log').textContent()).toBe('From the frame');
});

test('an endless loop is stopped, and code that never answered is not run after a reload', async () => {
  const { page, preview, write, button } = await open();
  await write(showing('Never', 'for (;;) try { while (true); } catch {}'));
  await seeAlert(page, 'was stopped');

  // The guard cannot see into a string.
  await write(showing('Never', "eval('for (;;);');"));
  await page.waitForFunction(() => localStorage.getItem('jsx-directives-playground:starting'));
  await page.reload();
  await button('Run again').waitFor();
  await write(showing('Mended'));
  await see(preview, 'Mended');
});

test('it works on a phone, by keyboard, in both themes and with no storage', async () => {
  const { page, problems, source, output, preview, write, button } = await open('', {
    viewport: { width: 360, height: 700 },
    colorScheme: 'dark',
    prepare: (context) =>
      context.addInitScript(() => {
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new Error('Blocked');
          },
        });
      }),
  });
  await write(showing('Small'));
  await seeAlert(page, 'would not save your draft');
  await see(page.getByLabel('Problems'), 'No problems');
  await source.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await see(preview, 'Small');
  expect(await source.isVisible()).toBe(false);

  await preview.locator('html[data-theme="dark"]').waitFor();
  await button('Use the light theme').press('Enter');
  await preview.locator('html[data-theme="light"]').waitFor();
  await button('Compiled').press('Enter');
  await see(output, 'Small');
  expect(await page.locator('#root').evaluate((root) => root.scrollWidth)).toBe(360);
  expect(problems).toEqual([]);
});

// The last step holds all that the others do. test/docs checks the code in each link.
test("the guide's last link runs its app", async () => {
  const { problems, preview } = await open(new URL(readSteps().at(-1).link).hash);
  await preview.getByLabel('Passport').check();
  await see(preview, 'Last one: Charger');
  expect(problems).toEqual([]);
});
