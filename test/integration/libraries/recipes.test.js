// The examples of docs/recipes.md, as they stand there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useBrowser } from '../../browser/support.js';
import { ROOT } from '../../support/package.js';
import { createProject } from '../support.js';

const RECIPES = Object.fromEntries(
  [
    ...readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').matchAll(/^## (.*?)\n.*?^```tsx\n(.*?)^```/gms),
  ].map(([, title, code]) => [`src/recipes/${title.replace('/', '-')}.tsx`, code]),
);

const MAIN = `import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
const recipes = import.meta.glob('./recipes/*', { eager: true });
const root = createRoot(document.getElementById('root'));
window.client = new QueryClient();
window.show = (title, props) => {
  const { default: Recipe, useAccount } = recipes['./recipes/' + title + '.tsx'];
  window.useAccount = useAccount;
  const load = () => new Promise((resolve) => (window.answer = resolve));
  root.render(<BrowserRouter><QueryClientProvider client={client}><Recipe load={load} {...props} /></QueryClientProvider></BrowserRouter>);
};`;

// Each library's own field, whose type of value must reach the element.
const FIELDS = `import { useForm as useMantineForm } from '@mantine/form';
import { Switch, TextField } from '@mui/material';
import { Checkbox, Select } from '@radix-ui/themes';
import { useForm } from '@tanstack/react-form';
import { useField } from 'formik';
import { useController } from 'react-hook-form';
export function Fields() {
  const { field: name } = useController<{ name: string }, 'name'>({ name: 'name' });
  const { field: isOn } = useController<{ isOn: boolean }, 'isOn'>({ name: 'isOn' });
  const [age] = useField<number | null>('age');
  const mantine = useMantineForm({ initialValues: { isOn: false } });
  const form = useForm({ defaultValues: { size: 's' } });
  return <>
    <TextField x-model_field_trim={name} />
    <Checkbox x-model_field={isOn} />
    <input type="number" x-model_field={age} />
    <Switch x-model_field={mantine.getInputProps('isOn', { type: 'checkbox' })} />
    <form.Field name="size">{(field) => <Select.Root x-model_field={field} />}</form.Field>
    {/* @ts-expect-error */}
    <Switch x-model_field={name} />
    {/* @ts-expect-error */}
    <input x-model_field={age} />
    {/* @ts-expect-error */}
    <form.Field name="size">{(field) => <input type="number" x-model_field={field} />}</form.Field>
  </>;
}`;

const openPage = useBrowser();
let project, page, problems;

beforeAll(async () => {
  project = createProject('libraries');
  project.copy('examples/shadcn-form');
  const index = '<div id="root"></div><script type="module" src="/src/stage.jsx"></script>';
  project.write({ ...RECIPES, 'src/stage.jsx': MAIN, 'src/Fields.tsx': FIELDS, 'index.html': index });
  await project.run(['vite', 'build']);
  const server = project.start(['vite', 'preview', '--host', '127.0.0.1', '--port', '0']);
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  ({ page, problems } = await openPage());
  await page.route('**/favicon.ico', (route) => route.fulfill());
  await page.goto(url);
});
afterEach(() => expect(problems.splice(0)).toEqual([]));
afterAll(() => project.remove());

const show = (...args) => page.evaluate((args) => window.show(...args), args);
const textAfter = async (text) => (await page.getByText(text).waitFor(), page.innerText('#root'));

test('the recipes, the example and the fields of four form libraries type-check', async () => {
  expect(await project.run(['node', 'node_modules/jsx-directives/dist/cli.js', 'check'])).toBe('');
});

test('react-hook-form with shadcn/ui', async () => {
  await show('react-hook-form with shadcn-ui');
  await page.getByRole('switch').dispatchEvent('click');
  expect(await textAfter('mail')).toContain('You will get mail');
});

test('TanStack Form', async () => {
  await show('TanStack Form');
  await page.getByLabel('Seats').fill('9');
  expect(await textAfter('At most')).toContain('At most 8');
});

test('Editing fetched data', async () => {
  const refetch = (rows) =>
    page.evaluate((rows) => (window.client.refetchQueries(), window.answer(rows)), rows);
  await show('Editing fetched data');
  expect(await textAfter('Loading')).toBe('Loading…');
  await page.evaluate(() => window.answer([]));
  expect(await textAfter('No tags')).toBe('No tags');
  await refetch([{ id: 1, name: 'old' }]);
  await page.fill('input', 'mine');
  await refetch([{ id: 1, name: 'theirs' }]);
  await page.waitForFunction(() => window.client.getQueryData(['tags'])[0].name === 'theirs');
  expect(await page.inputValue('input')).toBe('mine');
});

test('Zustand', async () => {
  await show('Zustand');
  await page.locator('#root > input').fill('Ann');
  expect(await page.evaluate(() => window.useAccount.getState().user)).toEqual({ name: 'Ann' });
});

test('A reducer', async () => {
  await show('A reducer');
  await page.waitForFunction(() => document.querySelector('input').value === '');
  await page.fill('input', 'Plan');
  expect(await page.inputValue('input')).toBe('Plan');
  await page.keyboard.press('Escape');
  expect(await page.inputValue('input')).toBe('');
});

test('State in the URL', async () => {
  await show('State in the URL');
  await page.getByRole('searchbox').pressSequentially('tea');
  await page.waitForURL(/\?q=tea$/);
  expect(await page.inputValue('input')).toBe('tea');
});

test('asChild', async () => {
  await show('asChild');
  await page.getByText('More').click();
  expect(await textAfter('All the details')).toMatch(/^Less\s+All the details$/);
});

test('AnimatePresence', async () => {
  await show('AnimatePresence', { message: 'Saved' });
  await page.getByText('Saved').waitFor();
  await show('AnimatePresence');
  await page.waitForFunction(() => window.getComputedStyle(document.querySelector('p')).opacity < 1);
  await page.getByText('Saved').waitFor({ state: 'detached' });
  expect(await page.innerText('#root')).toBe('');
});
