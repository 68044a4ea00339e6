// What must hold of an installed package, wherever it came from.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, pinned, ROOT } from '../../support/package.js';

export const tool = (path) => join(ROOT, 'test/integration/package/node_modules', path);

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => manifest.name + path.slice(1));

const BABEL_USER = ['@babel/cli', '@babel/core', '@babel/preset-react', 'react', 'react-dom'];

const pnpm = (project, ...args) => project.node(tool('pnpm/bin/pnpm.cjs'), ...args);

const MANAGERS = {
  npm: {
    add: (project, specs) => project.npm('install', '--prefer-offline', '--no-audit', '--no-fund', ...specs),
    exec: (project, ...args) => project.npm('exec', '--no', '--', ...args),
    lockfile: 'package-lock.json',
  },
  pnpm: {
    add: (project, specs) => pnpm(project, 'add', '--prefer-offline', ...specs),
    exec: (project, ...args) => pnpm(project, 'exec', ...args),
    lockfile: 'pnpm-lock.yaml',
  },
};

export function renderExample(project) {
  project.node('node_modules/@babel/cli/bin/babel.js', 'src', '--out-dir', 'lib');
  // Node knows no .jsx, and Babel does not rewrite imports.
  project.write({
    'lib/App.js': project.read('lib/App.js').replace('./controls.jsx', './controls.js'),
    'render.js': `
      import { createElement } from 'react';
      import { renderToStaticMarkup } from 'react-dom/server';
      import { App } from './lib/App.js';
      import { sampleTodos } from './lib/sample.js';
      console.log(renderToStaticMarkup(createElement(App, { initialTodos: sampleTodos })));`,
  });
  return project.node('render.js');
}

/** Installs `source()` as a user of Babel would, and declares the tests. Returns a getter of the project. */
export function testInstall(manager, source, files = {}) {
  const { add, exec, lockfile } = MANAGERS[manager];
  let project;

  beforeAll(() => {
    project = createFolder({ 'package.json': JSON.stringify({ private: true, type: 'module' }), ...files });
    add(project, [source(), ...BABEL_USER.map(pinned)]);
    project.copy('examples/todo');
  }, 900_000);

  afterAll(() => project?.remove());

  test('compiles and renders the example through its .babelrc', () => {
    const html = renderExample(project);
    expect(html).toContain('<li class="todo done">');
    expect(html).toContain('<p>One task left</p>');
    expect(html).not.toMatch(/All done|Nothing to do| x-\w+=/);
  });

  test.each([
    ['entries.cjs', 'require(name)'],
    ['entries.mjs', 'await import(name).then((module) => module.default ?? module)'],
  ])('%s loads every entry, though no other host is installed', (file, load) => {
    project.write({
      [file]: `const all = {};
        for (const name of ${JSON.stringify(ENTRIES)}) all[name] = ${load};
        console.log(JSON.stringify([
          Object.keys(all).filter((name) => typeof all[name] !== 'function' && !Object.keys(all[name]).length),
          all['jsx-directives'].transform('<b x-if={a} />').code,
          typeof all['jsx-directives/babel'],
          all['jsx-directives/runtime'].classNames('a', { b: true }),
        ]));`,
    });
    // One entry has only an effect, and exports nothing.
    expect(JSON.parse(project.node(file))).toEqual([
      ['jsx-directives/register'],
      'a ? <b /> : null',
      'function',
      'a b',
    ]);
  });

  test('installs the command', () => {
    project.write({ 'one.jsx': '<b x-if={a} />' });
    expect(exec(project, 'jsx-directives', 'compile', 'one.jsx')).toBe('a ? <b /> : null');
  });

  test('brings no bundler, TypeScript or ESLint', () => {
    const isLocked = (name) =>
      new RegExp(`"node_modules/${name}"|^  '?${name}@`, 'm').test(project.read(lockfile));
    expect(Object.keys(manifest.peerDependencies).filter(isLocked)).toEqual(['@babel/core', 'react']);
  });

  test('holds the build and the manual, and nothing of the workshop', () => {
    const installed = join(project.path, 'node_modules/jsx-directives');
    const names = readdirSync(installed).filter((name) => name !== 'node_modules');
    expect(names.sort()).toEqual([
      'CHANGELOG.md',
      'LICENSE',
      'README.md',
      'dist',
      'docs',
      'package.json',
      'runtime',
      'schema.json',
      'typescript',
    ]);
    expect(readdirSync(join(installed, 'runtime')).sort()).toEqual(['package.json', 'react']);
    expect(existsSync(join(installed, 'dist/.stamp'))).toBe(false);
  });

  return () => project;
}
