// Vite's dev server, in Chromium.
import { setTimeout } from 'node:timers/promises';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { useBrowser } from '../../browser/support.js';
import { snippetFiles, useProjects } from '../support.js';
import { APP, expectWorkingApp, positionOf } from './app.js';

const createProject = useProjects('bundlers');
const openPage = useBrowser();

async function serve(project) {
  const server = project.start(['vite', '--host', '127.0.0.1', '--port', '0']);
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  const tab = await openPage();
  await tab.page.goto(url);
  return { ...tab, server };
}

async function edit(project, name, from, to) {
  // Vite's watcher drops a change that comes within 50 ms of the file's last one.
  await setTimeout(150);
  project.write({ [name]: project.read(name).replace(from, to) });
}

const { 'vite.config.js': CONFIG } = snippetFiles('Vite');

describe.each([
  ['the React plugin', CONFIG],
  ['React Compiler', CONFIG.replace('directives(), react()', 'react({ compiler: true }), directives()')],
  [
    'the SWC plugin',
    CONFIG.replace('plugin-react', 'plugin-react-swc').replace(
      'directives(), react()',
      'react(), directives()',
    ),
  ],
])('with %s', (_, config) => {
  test('an edit keeps state, the overlay shows an error, and a thrown error maps back', async () => {
    const project = createProject({ ...APP, 'vite.config.js': config });
    const tab = await serve(project);
    const { page } = tab;
    await expectWorkingApp(tab);

    await edit(project, 'src/App.jsx', 'Hello,', 'Welcome,');
    await page.getByText('Welcome, Ada Lovelace').waitFor();

    await edit(project, 'src/App.jsx', 'x-if={name}', 'title={name}');
    const overlay = page.locator('vite-error-overlay');
    const { line, column } = positionOf(project.read('src/App.jsx'), 'x-else');
    expect(await overlay.locator('.message-body').innerText()).toMatch(/^x-else has no x-if before it\./);
    expect(await overlay.locator('.file').innerText()).toContain(`src/App.jsx:${line}:${column}`);
    expect(await overlay.locator('.frame').innerText()).toContain(`> ${line} |       <h1 x-else>`);

    await edit(
      project,
      'src/App.jsx',
      'title={name}',
      'x-if={name} id="mended" onClick={() => { throw new Error("Oh"); }}',
    );
    await overlay.waitFor({ state: 'detached' });
    expect(await page.innerText('#mended')).toBe('Welcome, Ada Lovelace');

    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.click('#mended')]);
    const [, url, ...place] = /(http:.*App\.jsx.*):(\d+):(\d+)/.exec(error.stack);
    const [, encoded] = /sourceMappingURL=data:.*base64,(.*)\s*$/.exec(await (await fetch(url)).text());
    const map = new TraceMap(Buffer.from(encoded, 'base64').toString());
    expect(originalPositionFor(map, { line: Number(place[0]), column: place[1] - 1 })).toMatchObject({
      source: expect.stringMatching(/App\.jsx$/),
      ...positionOf(project.read('src/App.jsx'), 'new Error'),
    });
    expect(map.sourcesContent).toEqual([project.read('src/App.jsx')]);
  });
});

test('bundles beforehand what compiled code imports, so the page is never reloaded', async () => {
  const project = createProject({
    ...APP,
    'vite.config.js': CONFIG.replace(
      'directives()',
      `directives({ directives: [{ name: 'loud', source: './src/loud.js' }] })`,
    ),
    'node_modules/shout/index.js': 'exports.shout = (text) => text.toUpperCase();',
    'node_modules/shout/package.json': '{ "name": "shout" }',
    'src/loud.js': `import { shout } from 'shout';
      export default ({ Elm, props, next }) => next(Elm, { ...props, title: shout(props.title) });`,
    'src/App.jsx': 'export const App = () => <main><h1 loud title="quiet">Hi</h1></main>;',
  });
  const { page, problems, server } = await serve(project);
  expect(await page.getAttribute('h1', 'title')).toBe('QUIET');
  await page.evaluate(() => (window.isSamePage = true));

  // The first use of the pure runtime.
  await edit(project, 'src/App.jsx', '</main>', '<p x-class={{ late: true }}>Late</p></main>');
  await page.waitForSelector('.late');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  expect(server.output()).not.toMatch(/new dependencies|reloading|failed/i);
  expect(problems).toEqual([]);
});

test('an error that is there from the start shows in the overlay, and spares the scan', async () => {
  const project = createProject({
    ...APP,
    'vite.config.js': CONFIG,
    'src/App.jsx': 'export const App = () => <p x-else />;',
  });
  const { page, server } = await serve(project);
  expect(await page.innerText('vite-error-overlay .file')).toContain('src/App.jsx:1:28');
  expect(server.output()).not.toMatch(/dependency scan/);
});

test('after an edit to a module of custom directives, it asks for a restart and serves no old code', async () => {
  const project = createProject({
    ...APP,
    'vite.config.js': CONFIG,
    'jsx-directives.config.json': '{ "directives": ["./directives.js"] }',
    'directives.js': `export default { name: 'loud', source: './src/loud.js' };`,
    'src/loud.js': 'export default ({ Elm, props, next }) => next(Elm, props);',
    'src/App.jsx': 'export const App = () => <h1 loud>Hi</h1>;',
  });
  const { page, server } = await serve(project);
  await page.waitForSelector('h1');
  await edit(project, 'directives.js', `'loud'`, `'quiet'`);
  await server.waitFor(/server restarted/);
  expect(await page.innerText('vite-error-overlay .message-body')).toContain(
    'directives.js has changed. Restart',
  );
});
