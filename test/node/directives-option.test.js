import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import babel from '@babel/core';
import plugin from '../../src/hosts/babel/index.ts';
import { loadOptions } from '../../src/node/options/index.ts';
import { transformWith } from '../../src/transform.ts';
import { HOSTS } from '../support/hosts.js';
import { createFolder, ROOT } from '../support/package.js';

const ONE = "{ name: 'one', source: './one.jsx' }";
const TWO = "{ name: 'two', source: './two.jsx' }";
const BOTH = '<p one two />';

const ES_MODULES = {
  'defs/default.mjs': `export default [${ONE}, ${TWO}];`,
  'defs/named.mjs': `export const one = ${ONE}, others = [${TWO}];`,
  'defs/single.mjs': `export default ${ONE};`,
  'defs/fields.mjs': "export const name = 'one', source = './one.jsx';",
  'defs/url.mjs': "export default { name: 'one', source: import.meta.resolve('./one.jsx') };",
};

let folder;
beforeAll(() => {
  folder = createFolder({
    ...ES_MODULES,
    'defs/single.cjs': `module.exports = ${ONE};`,
    'defs/list.cjs': `module.exports = [${ONE}, ${TWO}];`,
    'defs/named.cjs': `exports.one = ${ONE}; exports.two = ${TWO};`,
    'defs/transpiled.cjs': `exports.__esModule = true; exports.default = [${ONE}, ${TWO}];`,
    'defs/list.json': JSON.stringify([{ name: 'one', source: './one.jsx' }]),
    'defs/settings.cjs': "module.exports = { name: 'one', source: './one.jsx', bootstrap: 'own' };",
    'defs/empty.cjs': '',
    'defs/function.cjs': 'module.exports = () => {};',
    'defs/wrong.cjs': "module.exports = { name: 'one' };",
    'node_modules/modern/package.json': JSON.stringify({ exports: { import: './index.mjs' } }),
    'node_modules/modern/index.mjs': "export default { name: 'one', source: 'modern/one' };",
    'node_modules/kit/index.js': "module.exports = { name: 'one', source: 'kit/one' };",
  });
});
afterAll(() => folder.remove());

const at = (name) => join(folder.path, name);
const compile = (directives, source = BOTH, file = 'src/App.jsx') =>
  transformWith(loadOptions({ directives }, folder.path), source, at(file)).code;
const importsOf = (code) =>
  Array.from(code.matchAll(/from ["'](.*?)["']/g), ([, source]) => source)
    .filter((source) => !/^(jsx-directives|react)\//.test(source))
    .sort();

const [FIRST, SECOND] = ['../defs/one.jsx', '../defs/two.jsx'];

describe('a module of definitions', () => {
  test.each([
    ['./defs/single.cjs', [FIRST]],
    ['defs/single.cjs', [FIRST]],
    ['./defs/list.cjs', [FIRST, SECOND]],
    ['./defs/named.cjs', [FIRST, SECOND]],
    ['./defs/transpiled.cjs', [FIRST, SECOND]],
    ['./defs/list.json', [FIRST]],
    ['kit', ['kit/one']],
  ])('may be %s', (module, imports) => {
    expect(importsOf(compile([module]))).toEqual(imports);
  });

  test('may be named by an absolute path or a URL', () => {
    const file = at('defs/single.cjs');
    for (const module of [file, pathToFileURL(file).href])
      expect(importsOf(compile([module]))).toEqual([FIRST]);
  });

  // Jest's require cannot load these, so Node runs the built package.
  test('may be an ES module, or a package with only an import condition', () => {
    const script = `const { transform } = require(${JSON.stringify(join(ROOT, 'dist/index.cjs'))});
      const compile = (module) => transform('${BOTH}', { filename: 'src/App.jsx', directives: [module] }).code;
      console.log(JSON.stringify(process.argv.slice(1).map(compile)));`;
    const outputs = JSON.parse(folder.node('-e', script, ...Object.keys(ES_MODULES), 'modern'));
    expect(outputs.map(importsOf)).toEqual([
      [FIRST, SECOND],
      [FIRST, SECOND],
      [FIRST],
      [FIRST],
      [FIRST],
      ['modern/one'],
    ]);
  });

  test("is found from the folder of Babel's configuration", () => {
    const { code } = babel.transformSync(BOTH, {
      cwd: folder.path,
      filename: 'src/App.jsx',
      configFile: false,
      plugins: [[plugin, { directives: ['./defs/list.cjs'] }]],
    });
    expect(importsOf(code)).toEqual([FIRST, SECOND]);
  });
});

describe('bootstrap', () => {
  const settingsOf = (code) => Array.from(code.matchAll(/bootstrapOnce\(\w+, (.*)\);/g), ([, json]) => json);

  test.each([
    ['./defs/single.cjs', []],
    ['./defs/settings.cjs', ['"own"']],
    [['./defs/settings.cjs'], ['"own"']],
    [['./defs/settings.cjs', { a: [1] }], ['{"a":[1]}']],
    [
      ['./defs/list.cjs', false],
      ['false', 'false'],
    ],
  ])('of %j is %j', (entry, settings) => {
    expect(settingsOf(compile([entry]))).toEqual(settings);
  });

  test('is left out of a file that does not use the directive', () => {
    expect(compile(['./defs/settings.cjs'], '<p x-if={one} />')).toBe('one ? <p /> : null');
  });
});

describe('source', () => {
  test.each([
    ['./src/one.jsx', 'src/App.jsx', './one.jsx'],
    ['./one', 'src/deep/App.jsx', '../../one'],
    ['./..one.jsx', 'App.jsx', './..one.jsx'],
    ['@scope/kit/one.js', 'src/App.jsx', '@scope/kit/one.js'],
  ])('%s is imported from %s as %s', (source, file, imported) => {
    expect(importsOf(compile([{ name: 'one', source }], BOTH, file))).toEqual([imported]);
  });

  test('as a function gets the transformed value and the bootstrap', () => {
    const definition = {
      name: 'one',
      bootstrap: { kit: 'kit' },
      transformOptions: ({ types }, node) => types.stringLiteral(node.value.toLowerCase()),
      source: (node, { kit }) => `${kit}/${node.value}`,
    };
    expect(importsOf(compile([definition], '<p one="A"><b one="B" /></p>'))).toEqual(['kit/a', 'kit/b']);
  });

  test.each(HOSTS)('leaves no absolute path in the output of $name', (host) => {
    const directives = [
      { name: 'one', source: at('defs/one.jsx'), bootstrap: 1 },
      { name: 'two', source: () => pathToFileURL(at('defs/two.jsx')).href },
    ];
    const { code } = host.compile(`export default ${BOTH};`, at('src/App.jsx'), { directives });
    expect(importsOf(code)).toEqual([FIRST, SECOND]);
    expect(code).not.toContain(folder.path);
  });

  test.each(['./button.jsx', './button'])('%s keeps its own elements plain', (source) => {
    const directives = [{ name: 'button', type: 'element', source }];
    expect(compile(directives, '<button />', 'button.jsx')).toBe('<button />');
    expect(importsOf(compile(directives, '<button />', 'other.jsx'))).toEqual([source]);
  });
});

test('transformOptions gets the value as written, and {true} for none', () => {
  const seen = [];
  const transformOptions = (_, node) => (seen.push([node.type, (node.expression ?? node).value]), node);
  compile([{ name: 'one', source: 'kit', transformOptions }], '<p one="a" b:one={1} c:one />');
  expect(seen).toEqual([
    ['StringLiteral', 'a'],
    ['JSXExpressionContainer', 1],
    ['JSXExpressionContainer', true],
  ]);
});

describe('validation', () => {
  const valid = { name: 'one', source: 'kit' };
  const cyclic = {};
  cyclic.self = cyclic;

  test.each([
    ['name', [undefined, '', 1, 'a b', 'x-if', 'x-on:click', 'x-model_trim', 'x-elseif', 'key']],
    ['type', ['tag', null]],
    ['source', [undefined, '', 1]],
    ['priority', ['1', NaN, null]],
    ['transformOptions', ['name']],
    ['bootstrap', [() => {}, { at: new Date() }, [NaN], new Map(), 1n, cyclic]],
    ['sorce', ['kit']],
  ])('names a wrong %s', (field, values) => {
    for (const value of values) {
      expect(() => compile(['kit', { ...valid, [field]: value }])).toThrow(`"directives[1].${field}"`);
    }
  });

  test.each([
    [1, '"directives[0]" must be a definition, a module name or'],
    [null, '"directives[0]" must be a definition'],
    [[], '"directives[0]" must be a definition'],
    [[valid, {}], '"directives[0]" must be a definition'],
    [['kit', 1, 2], '"directives[0]" must be a definition'],
    ['./missing.js', 'Cannot find module "./missing.js"'],
    ['./defs/empty.cjs', 'exports one or more definitions'],
    ['./defs/function.cjs', 'exports one or more definitions'],
    ['./defs/wrong.cjs', '"directives[0].source"'],
  ])('refuses the entry %j', (entry, message) => {
    expect(() => compile([entry])).toThrow(
      expect.objectContaining({ code: 'invalid-option', message: expect.stringContaining(message) }),
    );
  });

  test('refuses a name twice, unless the types differ', () => {
    expect(() => compile([valid, 'kit'])).toThrow('defines "one" twice');
    expect(() => compile([valid, { ...valid, type: 'element' }])).not.toThrow();
  });

  test('takes built-in names from the prefix', () => {
    const load = (name) => () => loadOptions({ prefix: 'v', directives: [{ ...valid, name }] });
    expect(load('v-if')).toThrow('"v-if" is built in');
    expect(load('x-if')).not.toThrow();
  });
});
