// Follows docs/guide.md in an empty folder, with the page's own commands and code.
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { blocksOf, readSteps } from '../../../scripts/guide.js';
import { ROOT } from '../../support/package.js';
import { useApps, WITHOUT_REPORT } from './support.js';

const createApp = useApps();

const PREVIEW = ['node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1'];

async function usePackingList({ page, problems }) {
  const rows = () => page.locator('li:visible label, li:visible:not(:has(label))').allInnerTexts();
  const shown = async () =>
    [...(await rows()), ...(await page.locator('p').allInnerTexts())].map((text) => text.trim());
  const field = page.getByLabel('New item');

  expect(await page.innerText('header h1')).toBe('Packing list');
  await field.fill('Kite');
  await field.press('Escape');
  expect(await field.inputValue()).toBe('');
  await field.fill(' Tent ');
  await field.press('Enter');
  expect(await shown()).toEqual(['Passport', 'Charger', 'Tent', '3 things to pack', '0%']);

  // The labels are memoised, so these writes must find rows that have moved and a list that has grown.
  await page.getByText('Remove').first().click();
  await page.getByLabel('Charger').check();
  expect(await page.locator('.done').evaluate((label) => getComputedStyle(label).textDecorationLine)).toBe(
    'line-through',
  );
  await page.getByLabel('Show packed items').uncheck();
  expect(await shown()).toEqual(['Tent', 'Last one: Tent', '50%']);
  expect(await page.locator('li').count()).toBe(2);

  await page.getByLabel('Show packed items').check();
  for (let left = 2; left > 0; left--) await page.getByText('Remove').first().click();
  expect(await shown()).toEqual(['Nothing on the list', 'Ready to go']);
  expect(problems).toEqual([]);
}

test("the guide's app", async () => {
  const [[create, cd, install, init], , checks] = blocksOf('sh').map((block) => block.trim().split('\n'));
  const app = createApp(cd.replace('cd ', ''));
  app.generate(create.replace('npm create vite@latest', 'create-vite').replace(' -- ', ' ').split(' '));
  expect(app.run(install)).toEqual({ status: 0, output: expect.not.stringMatching(/warn.*jsx-directives/) });
  expect(app.run(init)).toMatchObject({ status: 0 });

  const steps = readSteps();
  const { code } = steps.at(-1);
  app.write('src/index.css', blocksOf('css')[0]);
  app.write('src/App.tsx', code);
  // A reader may stop at any step, so each is checked and linted.
  for (const step of steps) app.write(`src/${step.label}.tsx`, step.code);
  for (const command of checks) expect(app.run(command)).toEqual(WITHOUT_REPORT);
  await usePackingList(await app.open(PREVIEW));

  app.write('src/App.tsx', code.replace('{item.name}', '{item.title}').replace(' key={item.id}', ''));
  const { status, output } = app.run('npm run build');
  expect(status).not.toBe(0);
  expect(output).toMatch(/src\/App\.tsx\(45,69\)/);
  expect(output).toContain(blocksOf('text')[0].trim());
  expect(app.run('npm run lint').output).toContain('require-key');
}, 600_000);

test('a copy of examples/vite', async () => {
  const app = createApp('copy');
  cpSync(join(ROOT, 'examples/vite'), app.path, {
    recursive: true,
    filter: (path) => !/^(node_modules|package-lock\.json)$/.test(basename(path)),
  });
  expect(app.run(`npm install "${app.tarball}"`)).toMatchObject({ status: 0 });
  expect(app.run('npm run build')).toEqual(WITHOUT_REPORT);
  await usePackingList(await app.open(PREVIEW));
}, 600_000);
