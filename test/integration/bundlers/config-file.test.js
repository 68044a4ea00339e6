// jsx-directives.config.json in each bundler: a watcher finds it, follows an edit, and outlives a mistake.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { configWith, snippetFiles, until, useProjects } from '../support.js';

const createProject = useProjects('bundlers');

// Which texts are in the bundle shows which prefix was in force. `other.jsx` has no directive at first.
const FILES = {
  ...configWith('one'),
  'index.html': '<script type="module" src="/src/main.jsx"></script>',
  'src/main.jsx': `import other from './other.jsx';\nconsole.log(other, <p one-if={window.first} />);`,
  'src/other.jsx': 'export default <p two-if={window.second} />;',
};

const propsIn = (code) => [...new Set(code.match(/(one|two)-if(?=["'`]:)/g))].join();

const { 'build.js': ESBUILD_ONCE } = snippetFiles('esbuild');
const ESBUILD = ESBUILD_ONCE.replace('{ build }', '{ context }').replace(
  /await build\((.*)\);/s,
  'await (await context({ logLevel: "info", ...$1 })).watch();',
);

const VITE = `import directives from 'jsx-directives/vite';
  export default { plugins: [directives()], build: { rolldownOptions: { output: { entryFileNames: 'main.js' } } } };`;

const RSBUILD = snippetFiles('Rsbuild')['rsbuild.config.js'].replace(
  'plugins:',
  `output: { filenameHash: false, distPath: { js: '' } }, plugins:`,
);

test.each([
  ['Vite', ['vite', 'build', '--watch'], { 'vite.config.js': VITE }],
  ['Rollup', ['rollup', '--config', '--watch']],
  ['Rolldown', ['rolldown', '--config', '--watch']],
  ['webpack', ['webpack', '--mode', 'none', '--watch']],
  ['Rspack', ['@rspack/cli', 'build', '--mode', 'none', '--watch']],
  ['Rsbuild', ['@rsbuild/core', 'build', '--watch'], { 'rsbuild.config.js': RSBUILD }],
  ['esbuild', ['node', 'build.js'], { 'build.js': ESBUILD }],
])('%s', async (tool, command, files = {}) => {
  const project = createProject({ ...FILES, ...snippetFiles(tool), ...files });
  const bundle = join(project.path, 'dist/main.js');
  const leaves = (prop) => () => existsSync(bundle) && propsIn(project.read('dist/main.js')) === prop;
  const watcher = project.start(command);
  await until(leaves('two-if'));

  // A watcher may not be listening yet when its first output appears, so an edit is repeated until it shows.
  let tries = 0;
  const edit = (prefix, hasEffect) =>
    until(() => hasEffect() || void (tries++ % 20 === 0 && project.write(configWith(prefix))));
  await edit('two', leaves('one-if'));
  await edit('-', () => watcher.output().includes('jsx-directives.config.json:2:3'));
  await edit('one', leaves('two-if'));
});

test("Vite's dev server restarts for a new file, and refuses a file that is left out", async () => {
  const project = createProject({
    'src/other.jsx': FILES['src/other.jsx'],
    'old/left.jsx': 'export default <p x-if={window.a} />;',
    'vite.config.js': VITE.replace('directives()', `directives({ include: 'src' })`),
  });
  const [url] = await project
    .start(['vite', '--host', '127.0.0.1', '--port', '0'])
    .waitFor(/http:\/\/127\S+\//);
  const get = (path) =>
    fetch(url + path).then(
      (response) => response.text(),
      () => '',
    );
  expect(await get('old/left.jsx')).toContain('[not-compiled]');
  expect(await get('src/other.jsx')).toContain('"two-if"');
  project.write(configWith('two'));
  await until(async () => (await get('src/other.jsx')).includes('window.second ?'));
});

test('Vite takes its options from the root that another plugin sets', async () => {
  const project = createProject({
    ...Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`app/${name}`, text])),
    'app/own.cjs': `module.exports = { name: 'own', source: 'own' };`,
    'vite.config.js': VITE.replace(
      'directives()',
      `directives({ directives: ['./own.cjs'] }), { name: 'root', config: () => ({ root: 'app' }) }`,
    ),
  });
  await project.run(['vite', 'build']);
  expect(propsIn(project.read('app/dist/main.js'))).toBe('two-if');
});
