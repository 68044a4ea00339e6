// What the tools that run Babel rely on.
import { join } from 'node:path';
import * as babel from '@babel/core';
import { createFolder } from '../../support/package.js';
import { plugin, runScript, TOOLCHAINS } from './support.js';

describe.each(TOOLCHAINS)('$name', ({ compile, react }) => {
  test('reports definition modules to caches, and gives no stale output after one changes', () => {
    const folder = createFolder({ 'one.cjs': "module.exports = { name: 'one', source: 'kit' };" });
    try {
      const file = join(folder.path, 'one.cjs');
      const options = { plugins: [[plugin, { directives: [file] }]] };
      expect([...compile('<p />', options).externalDependencies]).toEqual([file]);
      folder.write({ 'one.cjs': "module.exports = { name: 'two', source: 'kit' };" });
      expect(() => compile('<p />', options)).toThrow('one.cjs has changed. Restart');
    } finally {
      folder.remove();
    }
  });

  const Component = () => null;
  test.each([
    ['module.exports', Component],
    ['exports.default', { __esModule: true, default: Component }],
  ])("a script finds a directive's component at %s", (_, kit) => {
    const { code } = compile('module.exports = <p one />;', {
      sourceType: 'script',
      plugins: [[plugin, { directives: [{ name: 'one', source: 'kit' }] }]],
      presets: [[react, { runtime: 'classic' }]],
    });
    const modules = {
      kit,
      'jsx-directives/runtime/react': { propsFor: (_, props) => props, forwarded: (element) => element },
    };
    expect(runScript(code, { modules, globals: { React: { createElement: (type) => type } } })).toBe(
      Component,
    );
  });

  test.each(['page.mdx', 'App.jsx?used', '\0virtual:app', undefined])(
    'compiles a file named %j',
    (filename) => {
      expect(compile('<b x-if={a} />', { filename, plugins: [plugin] }).code).toBe('a ? <b /> : null;');
    },
  );
});

test('compiles a tree that comes without its text, and locates its errors', () => {
  const options = { configFile: false, plugins: [plugin] };
  const fromTree = (code) => babel.transformFromAstSync(babel.parseSync(code, options), undefined, options);
  expect(fromTree('<b x-if={a} />').code).toBe('a ? <b /> : null;');
  expect(() => fromTree('\n<b x-else />')).toThrow('line 2, column 4: x-else has no x-if');
});
