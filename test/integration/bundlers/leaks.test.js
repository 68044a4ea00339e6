// A mistake in the set-up must never show the content that a directive hides.
import { snippetFiles, useProjects } from '../support.js';
import { outputs } from './app.js';

const createProject = useProjects('bundlers');

const TOOLS = [
  ['Vite', ['vite', 'build']],
  ['Rollup', ['rollup', '--config']],
  ['Rolldown', ['rolldown', '--config']],
  ['webpack', ['webpack', '--mode', 'none']],
  ['Rspack', ['@rspack/cli', 'build', '--mode', 'none']],
  ['Rsbuild', ['@rsbuild/core', 'build']],
  ['esbuild', ['node', 'build.js']],
];

/** A project with the configuration from the set-up page, as `change` rewrites it. */
function createApp(tool, change, files) {
  const [[name, config]] = Object.entries(snippetFiles(tool));
  const index = '<script type="module" src="/src/main.jsx"></script>';
  return createProject({ [name]: change(config), 'index.html': index, ...files });
}

const withOptions = (options) => (config) => config.replace('directives()', `directives(${options})`);

describe.each(TOOLS)('%s', (tool, command) => {
  test('fails for a file that is left out, passes strings, and warns of a slip', async () => {
    const project = createApp(tool, withOptions(`{ include: 'src/ui', allow: ['x-model'] }`), {
      'src/main.jsx': `import a from './ui/deep/a.jsx'; import b from './ui/slip.jsx'; import c from './out.jsx';
        console.log(a, b, c);`,
      'src/ui/deep/a.jsx': 'export default <p x-if={window.isInside} />;',
      'src/ui/slip.jsx': 'export default <p x-iff={window.a} />;',
      'src/out.jsx': 'export default <p x-show="open" x-if={`a${window.b}`} x-model={window.c} />;',
    });
    expect(await project.run(command)).toMatch(/slip\.jsx:1:1[89]/);
    expect(outputs(project, '.js').join()).toMatch(/window\.isInside ?\?/);

    // Alpine's strings may be computed, and such a file works.
    project.write({ 'src/out.jsx': 'export default <p x-data="{}" {...window.b} x-show={window.code} />;' });
    expect(await project.run(command)).toMatch(/out\.jsx: x-show was not compiled.*perhaps-not-compiled/);

    project.write({ 'src/out.jsx': 'export default <p {...window.b} x-if={window.isAdmin} />;' });
    const { status, output } = await project.attempt(command);
    expect(status).not.toBe(0);
    expect(output).toMatch(/out\.jsx: x-if was not compiled/);
  });
});

const MDX = {
  Vite: (config) => `import mdx from '@mdx-js/rollup';\n${config.replace('react()]', 'mdx(), react()]')}`,
  webpack: (config) => config.replace('rules: [', `rules: [{ test: /mdx$/, loader: '@mdx-js/loader' }, `),
  esbuild: (config) =>
    `import mdx from '@mdx-js/esbuild';\n${config.replace('directives()', 'directives(), mdx()')}`,
};

test.each(TOOLS.filter(([tool]) => tool in MDX))(
  '%s fails for a directive in MDX, but not in its samples',
  async (tool, command) => {
    const sample = '# Guide\n\n```jsx\n<b x-if={isAdmin} />\n```\n';
    const project = createApp(tool, MDX[tool], {
      'src/main.jsx': `import Page from './page.mdx'; console.log(Page);`,
      'src/page.mdx': sample,
    });
    await project.run(command);
    project.write({ 'src/page.mdx': `${sample}\n<b x-if={false}>Secret</b>\n` });
    await expect(project.run(command)).rejects.toThrow(/page\.mdx: x-if was not compiled/);
  },
);

test('a file that one instance leaves out may be compiled by another', async () => {
  const twice = (config) =>
    config.replace('directives()', `directives({ include: 'lib' }), directives({ include: 'src' })`);
  const project = createApp('Vite', twice, { 'src/main.jsx': 'console.log(<p x-if={window.a} />);' });
  await project.run(['vite', 'build']);
  expect(outputs(project, '.js').join()).toContain('window.a?');
});

test('Vite compiles a worker', async () => {
  const project = createApp('Vite', (config) => config, {
    'src/main.jsx': `new Worker(new URL('./worker.jsx', import.meta.url), { type: 'module' });`,
    'src/worker.jsx': 'console.log(<p x-if={self.isAdmin} />);',
  });
  await project.run(['vite', 'build']);
  expect(outputs(project, '.js').join()).toContain('self.isAdmin?');
});
