// The persistent caches, across processes.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { configWith, useProjects } from '../support.js';
import { positionOf } from './app.js';

const createProject = useProjects('bundlers');

const TOOLS = {
  webpack: [`require('webpack')`, 'swc-loader', 'filesystem'],
  rspack: [`require('@rspack/core').rspack`, 'builtin:swc-loader', 'persistent'],
};

function projectFor(tool, main) {
  const [compiler, loader, cache] = TOOLS[tool];
  return createProject({
    'directives.cjs': `module.exports = { name: 'quiet', source: './loud.js' };`,
    'loud.js': 'export default function Loud() {}',
    'main.jsx': main,
    'build.cjs': `
      const compiler = ${compiler}({
        mode: 'none', entry: './main.jsx', cache: { type: '${cache}' }, externals: /^react/,
        module: { rules: [{ test: /\\.jsx$/, loader: '${loader}', options: { jsc: { parser: { syntax: 'ecmascript', jsx: true } } } }] },
        plugins: [require('jsx-directives/${tool}')({ directives: ['./directives.cjs'] })],
      });
      compiler.run((error, stats) => compiler.close(() => console.log(error ?? stats.toString('errors-only'))));`,
  });
}

test.each(Object.keys(TOOLS))('%s compiles a file again once the definitions change', async (tool) => {
  const project = projectFor(tool, 'console.log(<p loud />);');
  await project.run(['node', 'build.cjs']);
  expect(project.read('dist/main.js')).not.toContain('function Loud');
  project.write({ 'directives.cjs': project.read('directives.cjs').replace('quiet', 'loud') });
  await project.run(['node', 'build.cjs']);
  expect(project.read('dist/main.js')).toContain('function Loud');
});

test.each(Object.keys(TOOLS))('%s compiles a file again once a configuration file appears', async (tool) => {
  const project = projectFor(tool, 'console.log(<p my-if={shown} />);');
  await project.run(['node', 'build.cjs']);
  expect(project.read('dist/main.js')).not.toContain('shown ?');
  project.write(configWith('my'));
  await project.run(['node', 'build.cjs']);
  expect(project.read('dist/main.js')).toContain('shown ?');
});

test('webpack can store a module that has an error', async () => {
  const output = await projectFor('webpack', '<p x-else />;').run(['node', 'build.cjs']);
  expect(output).toContain('x-else has no x-if before it');
  expect(output).not.toMatch(/serializ/i);
});

test('Vite gets a source map, although an earlier build was cached without one', async () => {
  const main = 'console.log(<p x-for={n in 2} key={n}>{needle}</p>);';
  const project = createProject({
    'main.jsx': main,
    'vite.config.js': `import directives from 'jsx-directives/vite';
      export default { plugins: [directives()], build: { ssr: 'main.jsx' } };`,
  });
  await project.run(['vite', 'build']);
  await project.run(['vite', 'build', '--sourcemap']);
  const map = new TraceMap(project.read('dist/main.js.map'));
  const position = positionOf(project.read('dist/main.js'), 'needle');
  expect(originalPositionFor(map, position)).toMatchObject(positionOf(main, 'needle'));
});
