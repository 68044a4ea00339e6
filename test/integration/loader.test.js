import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { configWith, snippetFiles, useProjects } from './support.js';

const createProject = useProjects('frameworks');

// Builds with the page's configuration, after the statements in `change`.
const builder = (change = '') => `
  import path from 'node:path';
  import webpack from 'webpack';
  import config from './webpack.config.js';
  Object.assign(config, { mode: 'development', target: 'node', devtool: 'source-map' });
  config.output = { filename: 'main.cjs' };
  config.externals = { 'react-dom/server': 'commonjs react-dom/server', 'react/jsx-runtime': 'commonjs react/jsx-runtime' };
  const { use } = config.module.rules[0];
  ${change}
  const compiler = webpack(config);
  const build = () => new Promise((resolve) => compiler.run((error, stats) => {
    console.log(error ?? stats.toString({ preset: 'errors-warnings', errorDetails: false }));
    if (error || stats.hasErrors()) process.exitCode = 1;
    resolve();
  }));
  await build();
  if (process.argv[2]) {
    await import(process.argv[2]);
    compiler.purgeInputFileSystem();
    await build();
  }
  compiler.close(() => {});`;

const app = (jsx) => `import { renderToStaticMarkup } from 'react-dom/server';
const rows = ['a', 'b'];
console.log(renderToStaticMarkup(
  ${jsx}
));
`;

// Puts two lines above the source, with a map to say so.
const BANNER = `module.exports = function (source) {
  const mappings = ';;' + source.split('\\n').map((_, index) => (index ? 'AACA' : 'AAAA')).join(';');
  const map = { version: 3, sources: [this.resourcePath], sourcesContent: [source], names: [], mappings };
  this.callback(null, '// one\\n// two\\n' + source, map);
};`;
const AFTER_BANNER = `use.push(path.resolve('banner.cjs'));`;
const PLACES = [
  ['alone', ''],
  ['after another loader', AFTER_BANNER],
];

const createApp = (jsx, change, files) =>
  createProject({
    ...snippetFiles('The loader'),
    'build.js': builder(change),
    'banner.cjs': BANNER,
    'src/main.jsx': app(jsx),
    ...files,
  });

test.each(PLACES)('compiles and maps %s', async (_, change) => {
  const project = createApp('<p x-for={row in rows} x-class={{ row }}>{row.toUpperCase()}</p>', change);
  await project.run(['node', 'build.js']);
  expect(await project.run(['node', 'dist/main.cjs'])).toContain('<p class="row">A</p><p class="row">B</p>');

  const lines = project.read('dist/main.cjs').split('\n');
  const index = lines.findIndex((line) => line.includes('row.toUpperCase'));
  const map = new TraceMap(project.read('dist/main.cjs.map'));
  const place = originalPositionFor(map, { line: index + 1, column: lines[index].indexOf('toUpperCase') });
  expect(place).toMatchObject({ source: expect.stringMatching(/^webpack:\/+src\/main\.jsx$/), line: 4 });
  expect(map.sourcesContent).toContain(project.read('src/main.jsx'));
});

test.each(PLACES)('reports an error at its line %s, with no stack', async (_, change) => {
  const { status, output } = await createApp('<p x-else />', change).attempt(['node', 'build.js']);
  expect(status).toBe(1);
  expect(output).toContain('src/main.jsx:4:6: x-else has no x-if before it.');
  expect(output).toContain('> 4 |   <p x-else />');
  expect(output).not.toMatch(/^\s+at /m);
});

test('names a wrong option', async () => {
  const project = createApp('<p />', `use[1] = { loader: use[1], options: { prefx: 'r' } };`);
  expect((await project.attempt(['node', 'build.js'])).output).toContain('has no option "prefx"');
});

test("an edit to a definition discards webpack's cache, and a running build asks for a restart", async () => {
  const definition = (tag) => `export default { name: 'swap', source: './${tag}.js' };`;
  const project = createApp(
    '<p swap />',
    `config.cache = { type: 'filesystem' };
     use[1] = { loader: use[1], options: { directives: ['./directives.js'] } };`,
    {
      'directives.js': definition('b'),
      'b.js': `export default ({ next }) => next('b', {});`,
      'i.js': `export default ({ next }) => next('i', {});`,
      'edit.js': `import fs from 'node:fs'; fs.writeFileSync('directives.js', ${JSON.stringify(definition('b'))});`,
    },
  );
  async function render() {
    await project.run(['node', 'build.js']);
    return project.run(['node', 'dist/main.cjs']);
  }
  expect(await render()).toBe('<b></b>\n');
  project.write({ 'directives.js': definition('i') });
  expect(await render()).toBe('<i></i>\n');

  project.write({ 'src/main.jsx': app('<hr swap />') });
  expect(await project.run(['node', 'build.js', './edit.js'])).toContain(
    'directives.js has changed. Restart',
  );
  expect(await render()).toBe('<b></b>\n');
});

test('reads the configuration file, and fails for a file that its rule does not reach', async () => {
  const project = createApp('<p my-if={false}>Secret</p>', '', configWith('my'));
  await project.run(['node', 'build.js']);
  expect(await project.run(['node', 'dist/main.cjs'])).toBe('\n');

  project.write({
    'build.js': builder(`config.module.rules.push({ test: /panel\\.js$/, use: [use[0]] });`),
    'src/main.jsx': `import './panel.js';`,
    'src/panel.js': 'console.log(<p my-if={false}>Secret</p>);',
  });
  await expect(project.run(['node', 'build.js'])).rejects.toThrow(/panel\.js: my-if was not compiled/);
});

test('fails for such a file even if all that its rule reaches is cached', async () => {
  const change = `config.cache = { type: 'filesystem' };
    config.module.rules.push({ test: /panel\\.js$/, use: [use[0]] });`;
  const project = createApp('', change, { 'src/main.jsx': `import './panel.js';`, 'src/panel.js': '' });
  await project.run(['node', 'build.js']);
  project.write({ 'src/panel.js': 'console.log(<p x-if={false}>Secret</p>);' });
  await expect(project.run(['node', 'build.js'])).rejects.toThrow(/panel\.js: x-if was not compiled/);
  await expect(project.run(['node', 'build.js'])).rejects.toThrow(/panel\.js: x-if was not compiled/);
});
