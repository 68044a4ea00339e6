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
  test('fails for a file that is left out and for a slip, and passes strings', async () => {
    const project = createApp(tool, withOptions(`{ include: 'src/ui', allow: ['x-model'] }`), {
      'src/main.jsx': `import a from './ui/deep/a.jsx'; import b from './ui/slip.jsx'; import c from './out.jsx';
        console.log(a, b, c);`,
      'src/ui/deep/a.jsx': 'export default <p x-if={window.isInside} />;',
      'src/ui/slip.jsx': 'export default <p x-if={window.a} />;',
      'src/out.jsx': 'export default <p x-show="open" x-if={`a${window.b}`} x-model={window.c} />;',
    });
    await project.run(command);
    expect(outputs(project, '.js').join()).toMatch(/window\.isInside ?\?/);

    async function expectRefused(files, message) {
      project.write(files);
      const { status, output } = await project.attempt(command);
      expect(status).not.toBe(0);
      expect(output).toMatch(message);
    }
    await expectRefused(
      { 'src/out.jsx': `export default <p {...window.b} x-if={window.a ? window.isAdmin : ''} />;` },
      /out\.jsx: x-if was not compiled/,
    );
    await expectRefused(
      { 'src/out.jsx': 'export default 1;', 'src/ui/slip.jsx': 'export default <p x-iff={window.a} />;' },
      /slip\.jsx:1:1[89]/,
    );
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

test.each(TOOLS.filter(([tool]) => /Vite|esbuild/.test(tool)))(
  '%s fails for JSX source in node_modules, and for a custom directive that is left out',
  async (tool, command) => {
    const options = `{ exclude: ['src/out.jsx', /node_modules/], directives: [{ name: 'x-admin', source: './admin.js' }] }`;
    const project = createApp(tool, withOptions(options), {
      'src/main.jsx': `import a from 'kit/a.jsx'; console.log(a);`,
      'node_modules/kit/a.jsx': 'export default <p x-if={window.a} />;',
      'src/out.jsx': 'export default <p x-admin />;',
    });
    await expect(project.run(command)).rejects.toThrow(/a\.jsx: x-if was not compiled/);
    project.write({ 'src/main.jsx': `import a from './out.jsx'; console.log(a);` });
    await expect(project.run(command)).rejects.toThrow(/out\.jsx: x-admin was not compiled/);
  },
);

test.each(TOOLS)("%s compiles a package's file with that package's prefix", async (tool, command) => {
  const project = createApp(tool, (config) => config, {
    'src/main.jsx': `import a from './kit/a.jsx'; console.log(a, <p x-if={window.isOuter} />);`,
    'src/kit/package.json': '{}',
    'src/kit/jsx-directives.config.json': '{ "prefix": "r" }',
    'src/kit/a.jsx': 'export default <p r-if={window.isInner} />;',
  });
  await project.run(command);
  expect(outputs(project, '.js').join()).toMatch(/isInner ?\?[^]*isOuter ?\?/);
});

test('esbuild fails too if the bundle goes to standard output', async () => {
  const toOutput = (config) =>
    withOptions(`{ exclude: 'src/out.jsx' }`)(config).replace(`outdir: 'dist',`, '');
  const project = createApp('esbuild', toOutput, {
    'src/main.jsx': `import a from './out.jsx'; console.log(a, <p x-if={window.a} />);`,
    'src/out.jsx': 'export default 1;',
  });
  expect(await project.run(['node', 'build.js'])).toContain('window.a ?');
  project.write({ 'src/out.jsx': 'export default <p x-if={window.b} />;' });
  await expect(project.run(['node', 'build.js'])).rejects.toThrow(/out\.jsx: x-if was not compiled/);
});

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
