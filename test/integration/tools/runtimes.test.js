import { configWith, snippetFiles, snippets, useProjects } from '../support.js';

const createProject = useProjects('tools');

const FILES = {
  ...configWith('my'),
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
  // The loop's source moves above its body, so the line of an error is wrong without our map.
  'List.tsx': `export const List = ({ rows }: { rows: string[] }) => (
    <b title={rows[0].trim()}
      my-if={row !== 'hidden'}
      my-for={row in rows}>{row}</b>
  );`,
};
const RENDER = `import { renderToStaticMarkup as render } from 'react-dom/server';`;

describe.each(['module', 'commonjs'])('register, in a package of the type %s,', (type) => {
  const [command] = snippets('Node').map((line) => line.trim().split(' '));
  const create = () =>
    createProject({
      ...FILES,
      'package.json': JSON.stringify({ type }),
      'list.test.tsx': `${RENDER} import assert from 'node:assert'; import test from 'node:test'; import { List } from './List.tsx';
        test('hides', () => assert.equal(render(<List rows={['a', 'hidden']} />), '<b title="a">a</b>'));
        test('throws', () => { render(<List rows={[null]} />); });`,
    });

  // On Node 24, tsx has hooks of another kind, and reads CommonJS in another place.
  test.each(['node', 'node24', 'node26'])(
    'runs node:test with tsx on %s, and keeps the lines',
    async (node) => {
      const { output } = await create().attempt(command.with(0, node));
      expect(output).toMatch(/pass 1\n. fail 1/);
      expect(output).toContain('List.tsx:2:');
      expect(output).not.toContain('DeprecationWarning');
    },
  );

  test('leaks nothing if it comes after tsx', async () => {
    const { output } = await create().attempt([
      'node',
      '--import',
      'tsx',
      '--import',
      'jsx-directives/register',
      'list.test.tsx',
    ]);
    // `require` works in either order.
    expect(output).toMatch(type === 'module' ? /already-compiled/ : /pass 1\n. fail 1/);
  });
});

test('on Node 26, register goes before a loader that runs in a thread of its own', async () => {
  const project = createProject({
    ...FILES,
    'start.js': `import { register } from 'node:module'; register('./hooks.js', import.meta.url);`,
    'hooks.js': `import { transform } from 'sucrase';
      export async function load(url, context, next) {
        if (!url.endsWith('.tsx')) return next(url, context);
        const { source } = await next(url, { ...context, format: 'module' });
        const settings = { transforms: ['jsx', 'typescript'], jsxRuntime: 'automatic', production: true };
        return { format: 'module', source: transform(String(source), settings).code };
      }`,
    'main.tsx': `${RENDER} import { List } from './List.tsx'; console.log(render(<List rows={['a', 'hidden']} />));`,
  });
  const command = ['node26', '--import', 'jsx-directives/register', '--import', './start.js', 'main.tsx'];
  expect(await project.run(command)).toContain('<b title="a">a</b>\n');
});

test('Bun builds and runs', async () => {
  const project = createProject({
    ...FILES,
    ...snippetFiles('Bun'),
    'src/main.jsx': `${RENDER} import { List } from '../List.tsx'; import rows from './rows.cjs';
      console.log(render(<List rows={rows} />)); process.exit();`,
    'src/rows.cjs': `module.exports = ['a', 'hidden'];`,
  });
  const html = '<b title="a">a</b>\n';
  expect(await project.run(['bun', '--preload', './preload.js', 'src/main.jsx'])).toBe(html);
  await project.run(['bun', 'build.js']);
  expect(await project.run(['node', 'dist/main.js'])).toBe(html);

  project.write({ 'src/main.jsx': '\n<p my-else />;' });
  await expect(project.run(['bun', 'build.js'])).rejects.toThrow('main.jsx:2:4: my-else has no my-if');
});

const WITH_TSX = ['--import', 'jsx-directives/register', '--import', 'tsx', 'src/main.jsx'];

test.each([
  [['node', ...WITH_TSX], 'module', 'a.jsx'],
  [['node', ...WITH_TSX], 'commonjs', 'a.tsx'],
  [['node26', ...WITH_TSX], 'module', 'a.jsx'],
  [['bun', '--preload', './preload.js', 'src/main.jsx'], 'module', 'a.jsx'],
  [['bun', 'build.js'], 'module', 'a.js'],
])('%j fails for a directive in node_modules, in a %s named %s', async (command, type, name) => {
  const source = (attribute) => `export const create = () => <p ${attribute} />;`;
  const project = createProject({
    ...snippetFiles('Bun'),
    'src/main.jsx': `import 'kit/${name}';`,
    'node_modules/kit/package.json': JSON.stringify({ type }),
    [`node_modules/kit/${name}`]: source('x-show="open"'),
  });
  await project.run(command);
  project.write({ [`node_modules/kit/${name}`]: source('x-if={false}') });
  await expect(project.run(command)).rejects.toThrow(`${name}: x-if was not compiled`);
});

const MDX_LOADERS = {
  'bundle.js': `import mdx from '@mdx-js/esbuild'; import directives from 'jsx-directives/bun';
    await Bun.build({ entrypoints: ['src/main.js'], outdir: 'dist', sourcemap: 'linked', minify: true, plugins: [mdx(), directives()] });`,
  'thread.js': `import { register } from 'node:module'; register('@mdx-js/node-loader', import.meta.url);`,
  'sync.js': `import { readFileSync } from 'node:fs'; import { registerHooks } from 'node:module'; import { compileSync } from '@mdx-js/mdx';
    registerHooks({ load: (url, context, next) => !url.endsWith('.mdx') ? next(url, context) :
      { format: 'module', shortCircuit: true, source: String(compileSync(readFileSync(new URL(url)))) } });`,
};
const withLoader = (loader) => ['--import', 'jsx-directives/register', '--import', loader, 'src/main.js'];

test.each([
  [['bun', 'bundle.js']],
  [['node', ...withLoader('./thread.js')]],
  [['node', '--import', './thread.js', '--import', 'jsx-directives/register', 'src/main.js']],
  [['node26', ...withLoader('./thread.js')]],
  [['node24', ...withLoader('./sync.js')]],
  [['node26', ...withLoader('./sync.js')]],
])('%j fails for a directive in MDX, but not in its samples', async (command) => {
  const sample = '# Guide\n\n```jsx\n<b x-if={isAdmin} />\n```\n';
  const project = createProject({
    ...MDX_LOADERS,
    'src/main.js': `import Page from './page.mdx'; console.log(Page);`,
    'src/page.mdx': sample,
  });
  await project.run(command);
  project.write({ 'src/page.mdx': `${sample}\n<b x-if={false}>Secret</b>\n` });
  await expect(project.run(command)).rejects.toThrow(/page\.mdx: x-if was not compiled/);
});
