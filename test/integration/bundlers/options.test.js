// Each tool's API, loaded with `require`, from a working directory that is not the project's root.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { useProjects } from '../support.js';
import { positionOf } from './app.js';

const createProject = useProjects('bundlers');

const webpackLike = (compiler, loader) => `
  await new Promise((resolve, reject) => ${compiler}({
    mode: 'none', context: root, entry, devtool: 'source-map', plugins,
    output: { path: outdir, filename: 'main.cjs' },
    module: { rules: [
      { test: /\\.jsx$/, resourceQuery: { not: /raw/ }, loader: '${loader}',
        options: { jsc: { parser: { syntax: 'ecmascript', jsx: true }, transform: { react: { runtime: 'automatic' } } } } },
      { resourceQuery: /raw/, type: 'asset/source' },
    ] },
  }, (error, stats) => (error || stats.hasErrors() ? reject(error ?? stats.toString()) : resolve())));`;

const OUTPUT = `{ dir: outdir, format: 'cjs', entryFileNames: 'main.cjs', sourcemap: true }`;
const BUILDS = {
  vite: `await (await import('vite')).build({
    root, plugins, logLevel: 'error', build: { ssr: entry, sourcemap: true, rolldownOptions: { output: { format: 'cjs', entryFileNames: 'main.cjs' } } } });`,
  rolldown: `await (await import('rolldown')).build({ cwd: root, input: entry, plugins, output: ${OUTPUT} });`,
  // Rollup's root is the working directory.
  rollup: `process.chdir(root);
    const { rollup } = require('rollup');
    const external = (id) => /^(react|jsx-directives)/.test(id);
    await (await rollup({ input: entry, jsx: 'react-jsx', external, plugins })).write(${OUTPUT});`,
  webpack: webpackLike(`require('webpack')`, 'swc-loader'),
  rspack: webpackLike(`require('@rspack/core').rspack`, 'builtin:swc-loader'),
  rsbuild: `const config = {
      source: { entry: { main: entry } },
      output: { target: 'node', module: false, minify: false, sourceMap: true, filename: { js: 'main.cjs' } },
      plugins: [...plugins, require('@rsbuild/plugin-react').pluginReact()],
    };
    await (await (await require('@rsbuild/core').createRsbuild({ cwd: root, config })).build()).close();`,
  esbuild: `await require('esbuild').build({
    absWorkingDir: root, entryPoints: [entry], outfile: outdir + '/main.cjs', bundle: true, jsx: 'automatic', sourcemap: true, plugins });`,
};

const probe = 'export default <p v-if={false} />;';
const LAST = `const gone = <p v-if={false}>
  Some text
</p>;
export default () => <p v-if={!gone}>{missingName}</p>;`;

test.each(Object.keys(BUILDS))('%s follows the options from its root, and maps positions', async (tool) => {
  // Rollup and Rolldown load no queries by themselves, and esbuild has no meaning for ?raw.
  const query = ['rollup', 'rolldown'].includes(tool) ? '' : '?variant=1';
  const hasRaw = ['vite', 'webpack', 'rspack', 'rsbuild'].includes(tool);
  const project = createProject({
    'app/directives.cjs': `module.exports = { name: 'loud', source: './src/loud.js' };`,
    'app/src/loud.js': 'export default function Loud() {}',
    'app/src/included.jsx': probe,
    'app/src/excluded.jsx': probe,
    'app/other/outside.jsx': probe,
    'app/src/custom.jsx': 'export default <p loud />;',
    'app/src/last.jsx': LAST,
    'app/src/main.js': `
      import included from './included.jsx${query}';
      import excluded from './excluded.jsx${query}';
      import outside from '../other/outside.jsx';
      import custom from './custom.jsx';
      import last from './last.jsx';
      ${hasRaw ? `import raw from './included.jsx?raw';` : 'const raw = null;'}
      globalThis.last = last;
      console.log(JSON.stringify([included, excluded.props, outside.props, custom.type === 'p', raw]));`,
    'build.cjs': `
      const root = __dirname + '/app', entry = './src/main.js', outdir = root + '/dist';
      const options = { prefix: 'v', directives: ['./directives.cjs'], include: 'src/**', exclude: [/excluded\\.jsx$/g], allow: ['v-if'] };
      const plugins = [require('jsx-directives/${tool}')(options)];
      (async () => { ${BUILDS[tool]} })();`,
  });
  await project.run(['node', 'build.cjs']);

  const untouched = { 'v-if': false };
  expect(JSON.parse(await project.run(['node', 'app/dist/main.cjs']))).toEqual([
    null,
    untouched,
    untouched,
    false,
    hasRaw ? probe : null,
  ]);
  const map = new TraceMap(project.read('app/dist/main.cjs.map'));
  expect(
    originalPositionFor(map, positionOf(project.read('app/dist/main.cjs'), 'missingName')),
  ).toMatchObject({
    source: expect.stringMatching(/src\/last\.jsx$/),
    ...positionOf(LAST, 'missingName'),
  });
});

const esbuild = (options) => `
  import { build } from 'esbuild';
  import directives from 'jsx-directives/esbuild';
  await build({ entryPoints: ['main.js'], bundle: true, jsx: 'preserve', loader: { '.js': 'jsx' }, plugins: [directives(${options})] });`;

test("compiles node_modules only if told, and keeps esbuild's loaders", async () => {
  const project = createProject({
    'node_modules/library/index.js': 'console.log(<i x-if={theirs} />);',
    'main.js': `import 'library'; console.log(<b x-if={ours} />);`,
    'default.js': esbuild(''),
    'all.js': esbuild('{ exclude: [] }'),
  });
  await expect(project.run(['node', 'default.js'])).rejects.toThrow('index.js: x-if was not compiled');
  expect(await project.run(['node', 'all.js'])).toMatch(/theirs \? <i.*ours \? <b/s);
});

test.each([
  ['{ includes: [] }', /no option "includes".*include, exclude/],
  ['{ include: 1 }', /"include" must be a glob/],
  ['null', /must be an object/],
  [`{ directives: ['./absent.js'] }`, /Cannot find module "\.\/absent\.js"/],
])('refuses the options %s', async (options, message) => {
  const project = createProject({ 'main.js': '', 'build.js': esbuild(options) });
  await expect(project.run(['node', 'build.js'])).rejects.toThrow(message);
});

test('each entry has the type that its tool asks for', async () => {
  const configs = {
    vite: `import('vite').UserConfig`,
    rollup: `import('rollup').RollupOptions`,
    rolldown: `import('rolldown').RolldownOptions`,
    webpack: `import('webpack').Configuration`,
    rspack: `import('@rspack/core').Configuration`,
    rsbuild: `import('@rsbuild/core').RsbuildConfig`,
    esbuild: `import('esbuild').BuildOptions`,
  };
  const lines = Object.entries(configs).map(
    ([tool, type]) => `
      import ${tool} from 'jsx-directives/${tool}';
      ({ plugins: [${tool}(), ${tool}({ prefix: 'v', include: ['src/**', /a/] })] }) satisfies ${type};
      // @ts-expect-error
      ${tool}({ include: 1 });`,
  );
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] };
  const project = createProject({
    'config.ts': lines.join(''),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  expect(await project.run(['typescript'])).toBe('');
});
