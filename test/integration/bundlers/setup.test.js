// Each tool's own command, with the configuration that docs/setup.md gives.
import { useBrowser } from '../../browser/support.js';
import { snippetFiles, useProjects } from '../support.js';
import { APP, expectWorkingApp, outputs, runBundle } from './app.js';

const createProject = useProjects('bundlers');
const openPage = useBrowser();

describe.each([
  ['Vite', ['vite', 'build']],
  ['Rollup', ['rollup', '--config', '--no-treeshake']],
  ['Rolldown', ['rolldown', '--config']],
  ['webpack', ['webpack', '--mode', 'development']],
  ['Rspack', ['@rspack/cli', 'build', '--mode', 'development']],
  ['Rsbuild', ['@rsbuild/core', 'build']],
  ['esbuild', ['node', 'build.js']],
])('%s', (tool, command) => {
  test('builds an app that works', async () => {
    const project = createProject({ ...APP, ...snippetFiles(tool) });
    await project.run(command);
    await expectWorkingApp(await runBundle(project, await openPage()));
  });

  test('fails at the line of an error', async () => {
    const project = createProject({
      ...APP,
      ...snippetFiles(tool),
      'src/main.jsx': '// Wrong.\nwindow.view = (\n  <p x-else>No</p>\n);\n',
    });
    const { status, output } = await project.attempt(command);
    expect(status).not.toBe(0);
    expect(output).toContain('x-else has no x-if before it.');
    // Some tools count columns from 0.
    expect(output).toMatch(/main\.jsx(:| \()3:[56]/);
    expect(output).toMatch(/3 [|│] +<p x-else>No<\/p>/);
  });
});

const viteConfig = (from, plugins) => `
  import react from '${from}';
  import directives from 'jsx-directives/vite';
  export default { plugins: [${plugins}], build: { minify: false } };`;

test.each([
  ['@vitejs/plugin-react', 'react(), directives()'],
  ['@vitejs/plugin-react', 'react({ compiler: true }), directives()'],
  ['@vitejs/plugin-react', 'directives(), react({ compiler: true })'],
  ['@vitejs/plugin-react-swc', 'react(), directives()'],
  // Only with plugins of its own does SWC take part in a build.
  ['@vitejs/plugin-react-swc', 'react({ plugins: [] }), directives()'],
])('Vite builds with %s as [%s]', async (from, plugins) => {
  const project = createProject({ ...APP, 'vite.config.js': viteConfig(from, plugins) });
  await project.run(['vite', 'build']);
  await expectWorkingApp(await runBundle(project, await openPage()));
  // React Compiler starts each component that it optimised by asking for a cache.
  const isOptimised = /function App\(\) \{\s*const \$ = .*\bc\)?\(\d+\)/.test(outputs(project, '.js').join());
  expect(isOptimised).toBe(plugins.includes('compiler'));
});

const RENDER = `
  import { createElement } from 'react';
  import { renderToStaticMarkup } from 'react-dom/server';
  const render = (type) => renderToStaticMarkup(createElement(type));`;

test('Vitest runs components and tests with directives, and shows an error', async () => {
  const project = createProject({
    ...APP,
    ...snippetFiles('Vitest'),
    'app.test.jsx': `${RENDER}
      import { expect, test } from 'vitest';
      import { App } from './src/App.jsx';
      test('renders', () => expect(render(() => <App x-if={true} />)).toContain('<h1>Nobody</h1></main>'));`,
    'wrong.test.jsx': '\n\n<p x-else />;',
  });
  const { output } = await project.attempt(['vitest', 'run']);
  expect(output).toMatch(/Test Files +1 failed \| 1 passed/);
  expect(output).toContain('x-else has no x-if before it.');
  expect(output).toMatch(/wrong\.test\.jsx:3:[34]/);
});

test('Babel compiles a component', async () => {
  const project = createProject({
    ...snippetFiles('Babel'),
    'src/List.jsx': 'export const List = () => <b x-for={n in [1, 2]} key={n} x-show={n > 1}>{n}</b>;',
    'render.js': `${RENDER} import { List } from './lib/List.js'; console.log(render(List));`,
  });
  await project.run(['@babel/cli', 'src', '--out-dir', 'lib']);
  expect(await project.run(['node', 'render.js'])).toBe('<b style="display:none">1</b><b>2</b>\n');
});

test('under Vite, a line break that is written as an entity stays one in the text of an <If>', async () => {
  const project = createProject({
    ...APP,
    ...snippetFiles('Vite'),
    'src/main.jsx': `import { If } from 'jsx-directives/tags'; window.page = <If when={window.a}>up&#10;down</If>;`,
  });
  await project.run(['vite', 'build']);
  expect(outputs(project, '.js').join()).toMatch(/up(\n|\\n)down/);
});
