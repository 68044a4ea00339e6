import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installPackage, pinned, ROOT } from './support/package.js';

let project;

beforeAll(() => {
  project = installPackage(
    ['@babel/cli', '@babel/core', '@babel/preset-react', 'react', 'react-dom'].map(pinned),
  );
  project.copy('examples/todo');
}, 600_000);

afterAll(() => project?.remove());

const exec = (...args) => project.npm('exec', '--no', '--', ...args);

function renderExample() {
  exec('babel', 'src', '--out-dir', 'lib');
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

test('compiles the example through its .babelrc, under any prefix', () => {
  const html = renderExample();
  expect(html).toContain('<li class="todo done">');
  expect(html).toContain('<p>One task left</p>');
  expect(html).not.toMatch(/All done|Nothing to do| x-\w+=/);

  const renamed = (name) => project.read(name).replace(/(?<=\s)x-/g, 'my-');
  project.write({
    '.babelrc': project.read('.babelrc').replace('"x"', '"my"'),
    'src/App.jsx': renamed('src/App.jsx'),
    'src/controls.jsx': renamed('src/controls.jsx'),
  });
  expect(renderExample()).toBe(html);
});

test.each([
  ['entries.cjs', (name) => `require('${name}')`, ''],
  ['entries.mjs', (name) => `(await import('${name}'))`, '.default'],
])('%s loads every entry', (file, load, defaultExport) => {
  project.write({
    [file]: `console.log(JSON.stringify([
      ${load('jsx-directives')}.transform('<b x-if={a} />').code,
      typeof ${load('jsx-directives/babel')}${defaultExport},
      ${load('jsx-directives/runtime')}.classNames('a', { b: true }),
    ]));`,
  });
  expect(JSON.parse(project.node(file))).toEqual(['a ? <b /> : null', 'function', 'a b']);
});

test('has types for both module formats', () => {
  const body = `
    const code: string = transform('', { prefix: 'x' }).code + classNames('a') + plugin.name;
    // @ts-expect-error
    transform(code, { prefix: 1 });`;
  const imports = `import { transform } from 'jsx-directives'; import { classNames } from 'jsx-directives/runtime';`;
  project.write({
    'types.mts': `${imports} import plugin from 'jsx-directives/babel'; ${body}`,
    'types.cts': `${imports} import plugin = require('jsx-directives/babel'); ${body}`,
  });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(project.node(tsc, '--noEmit', '--strict', '--module', 'node16', 'types.mts', 'types.cts')).toBe('');
});

test('installs the command', () => {
  project.write({ 'one.jsx': '<b x-if={a} />' });
  expect(exec('jsx-directives', 'compile', 'one.jsx')).toBe('a ? <b /> : null');
});

test('holds the build and nothing of the workshop', () => {
  const installed = join(project.path, 'node_modules/jsx-directives');
  const names = readdirSync(installed).filter((name) => name !== 'node_modules');
  expect(names.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json', 'typescript']);
  expect(existsSync(join(installed, 'dist/.stamp'))).toBe(false);
});
