import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { OPTION_NAMES } from '../../src/compiler/index.ts';
import { transform } from '../../src/index.ts';
import { loadProjectOptions } from '../../src/node/options/index.ts';
import { createFolder, ROOT } from '../support/package.js';

const require = createRequire(import.meta.url);
const NAME = 'jsx-directives.config.json';

let folder;
beforeEach(() => (folder = createFolder()));
afterEach(() => folder.remove());

function load(files, written = {}, from = '.') {
  folder.write(files);
  return loadProjectOptions(written, join(folder.path, from));
}

const TEXT = '// Café\n{\n  "$schema": "x",\n  "prefix": /* ours */ "r",\n}\n';

test.each([
  ['comments and a trailing comma', TEXT],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
])('reads a file with %s', (_, content) => {
  expect(load({ [NAME]: content }).options.prefix).toBe('r');
});

test.each([
  ['{\n  "prefix": "r"\n  "runtime": "a"\n}', ':3:3: This is not valid JSON: comma expected.'],
  ['\uFEFF{ "prefx": "r" }', ':1:3: jsx-directives has no option "prefx"'],
  ['{\r\n  "prefix": "r-"\r\n}', ':2:3: The jsx-directives option "prefix" must be'],
  [
    '{ "models": { "a.js": { "B.C": {\n  "prop": "a",\n  "event": 1 } } } }',
    ':3:3: The jsx-directives option',
  ],
  ['{ "directives": [\n  { "name": "a", "source": "a" },\n  "./absent.js"] }', ':3:3: Cannot find module'],
  ['{ "directives": [\n  { "name": "a" }] }', ':2:3: The jsx-directives option "directives[0].source"'],
  ['\n[]', ':2:1: The options of jsx-directives must be an object.'],
  [Buffer.from('{}\n// Caf\xe9', 'latin1'), ':2: This line is not valid UTF-8'],
])('places the mistake in %j', (content, message) => {
  expect(() => load({ [NAME]: content })).toThrow(join(folder.path, NAME) + message);
});

test("a host's option wins, and a mistake in it is not blamed on the file", () => {
  const files = { [NAME]: '{ "prefix": "r", "runtime": "own" }' };
  expect(load(files, { prefix: 'v', runtime: undefined }).options).toMatchObject({
    prefix: 'v',
    runtime: 'own',
  });
  expect(() => load(files, { prefix: 1 })).toThrow(/^The jsx-directives option "prefix"/);
});

test('the nearest file counts, and its modules are found from it', () => {
  const files = {
    [NAME]: '{ "prefix": "top", "directives": ["./own.cjs"] }',
    'own.cjs': `module.exports = { name: 'own', source: 'own' };`,
    [`packages/a/${NAME}`]: '{ "prefix": "a" }',
  };
  expect(load(files, {}, 'packages/a').options).toMatchObject({ prefix: 'a', directives: [] });
  expect(load(files, {}, 'packages/b').options).toMatchObject({
    prefix: 'top',
    directives: [{ name: 'own' }],
  });
});

test('a new or edited file changes the options and the fingerprint', () => {
  const written = {};
  const all = [{}, { [NAME]: '{ "prefix": "a" }' }, { [NAME]: '{ "prefix": "b" }' }].map((files) =>
    load(files, written),
  );
  expect(all.map(({ options }) => options.prefix)).toEqual(['x', 'a', 'b']);
  expect(new Set(all.map(({ fingerprint }) => fingerprint)).size).toBe(3);
  expect(load({}, written)).toBe(all[2]);
});

test('the schema has every option', () => {
  const { properties } = JSON.parse(readFileSync(join(ROOT, 'schema.json'), 'utf8'));
  expect(Object.keys(properties)).toEqual(expect.arrayContaining(OPTION_NAMES));
});

describe('the prefix in the file is honoured by', () => {
  const cli = (...args) => folder.node(join(ROOT, 'dist/cli.js'), ...args);
  beforeEach(() =>
    folder.write({
      'package.json': '{}',
      [NAME]: TEXT,
      'a.jsx': 'export default <b r-if={a} />;',
      'packages/b/package.json': '{}',
      [`packages/b/${NAME}`]: '{ "prefix": "own" }',
    }),
  );

  test('compile, unless a flag says otherwise', () => {
    expect(cli('compile', 'a.jsx')).toBe('export default a ? <b /> : null;');
    expect(cli('compile', 'a.jsx', '--config', NAME)).toBe('export default a ? <b /> : null;');
    expect(() => cli('compile', 'a.jsx', '--prefix', 'my')).toThrow('Write my-if');
  });

  test('eject and migrate', () => {
    expect(cli('eject', 'a.jsx')).toContain('+export default a ? <b /> : null;');
    folder.write({ 'b.jsx': 'export default <b vShow={a} />;' });
    expect(cli('migrate', '--from', 'vue-directives', 'b.jsx')).toContain('<b r-show={a} />');
  });

  test('Babel, for each package', () => {
    const compile = (code, filename) =>
      require('@babel/core').transformSync(code, {
        cwd: folder.path,
        filename,
        plugins: [require.resolve('jsx-directives/babel')],
      });
    expect(compile('<b r-if={a} />', 'a.jsx').code).toBe('a ? <b /> : null;');
    expect(compile('<b own-if={a} />', 'packages/b/src/a.jsx').code).toBe('a ? <b /> : null;');
    expect([...compile('', 'a.jsx').externalDependencies]).toEqual([join(folder.path, NAME)]);
  });

  test('ESLint, for each package, and after an edit in spite of its cache', () => {
    folder.write({
      'eslint.config.cjs': `module.exports = [require(${JSON.stringify(require.resolve('jsx-directives/eslint'))}).configs.recommended];`,
      'a.jsx': '<b r-for={a in b} />',
      'packages/b/a.jsx': '<b own-for={a in b} />',
    });
    const lint = () =>
      folder.node(join(ROOT, 'node_modules/eslint/bin/eslint.js'), '--cache').match(/require-key/g);
    expect(lint()).toHaveLength(2);
    folder.write({ [NAME]: '{ "prefix": "my", "allow": ["r-for"] }' });
    expect(lint()).toHaveLength(1);
  });

  test('not transform(), which reads no file', () => {
    expect(() => transform('<b r-if={a} />', { filename: join(folder.path, 'a.jsx') })).toThrow('Write x-if');
  });
});
