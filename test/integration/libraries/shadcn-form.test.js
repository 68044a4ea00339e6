import { useBrowser } from '../../browser/support.js';
import { useProjects } from '../support.js';

const createProject = useProjects('libraries');
const openPage = useBrowser();

test('examples/shadcn-form validates, saves and discards', async () => {
  const project = createProject();
  project.copy('examples/shadcn-form');
  await project.run(['vite', 'build']);
  const server = project.start(['vite', 'preview', '--host', '127.0.0.1', '--port', '0']);
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  const { page, problems } = await openPage();
  await page.goto(url);
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const errors = () => page.getByRole('alert').allInnerTexts();

  await click('Add an invite');
  await click('Add an invite');
  await page.getByLabel('Email').last().fill('team@example.com');
  await page.getByLabel('Admin').last().click();
  await click('Save');
  await page.getByRole('alert').first().waitFor();
  expect(await errors()).toEqual([
    'Name the workspace.',
    'Keep a seat for yourself and each invite.',
    'Enter an email address.',
  ]);

  await page.getByLabel('Name').pressSequentially(' Night shift ');
  await page.getByLabel('Seats').fill('2');
  await page.getByText('Remove').first().click();
  await page.getByLabel('Send a digest').click();
  await page.getByLabel('monthly').click();
  await click('Save');
  await page.getByText('No unsaved changes').waitFor();
  expect(await errors()).toEqual([]);
  expect(JSON.parse(await page.evaluate(() => localStorage.getItem('workspace-settings')))).toEqual({
    name: 'Night shift',
    seats: 2,
    digest: { isOn: true, period: 'monthly' },
    invites: [{ email: 'team@example.com', isAdmin: true }],
  });

  await page.getByLabel('Name').fill('Other');
  await click('Discard');
  await click('Discard changes');
  await page.getByRole('alertdialog').waitFor({ state: 'detached' });
  expect(await page.getByLabel('Name').inputValue()).toBe('Night shift');
  expect(problems).toEqual([]);
});
