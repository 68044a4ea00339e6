// The code that compares paths, run with Windows's `path` module on every system.
import { win32 } from 'node:path';
import { jest } from '@jest/globals';

jest.unstable_mockModule('node:path', () => ({ ...win32, default: win32 }));
const { selectFiles } = await import('../../src/hosts/bundlers/files.ts');
const { ancestorsOf } = await import('../../src/node/ancestors.ts');
const { loadDirectives } = await import('../../src/node/options/directives.ts');
const { settingsFiles } = await import('../../src/node/options/settings.ts');

const ROOT = 'C:\\work\\app';

test.each([
  [{}, 'C:\\work\\app\\src\\a.jsx', true],
  [{}, 'C:\\work\\app\\node_modules\\b\\a.jsx', false],
  [{ include: 'src' }, 'C:\\work\\app\\src\\ui\\a.jsx', true],
  [{ include: '.\\src\\' }, 'C:/work/app/src/ui/a.jsx?v=1', true],
  [{ include: '.' }, 'C:\\work\\app\\src\\a.jsx', true],
  [{ include: 'C:\\work\\app\\src' }, 'C:/work/app/src/a.jsx', true],
  [{ include: 'src' }, 'C:\\work\\app\\src2\\a.jsx', false],
  [{ include: 'src/*' }, 'C:\\work\\app\\src\\ui\\a.jsx', false],
  [{ include: 'src/**' }, 'D:\\work\\app\\src\\a.jsx', false],
  [{ exclude: /src\/old\// }, 'C:\\work\\app\\src\\old\\a.jsx', false],
])('with %j, whether %s is compiled is %s', (options, id, isCompiled) => {
  expect(!!selectFiles(options, ROOT)(id)).toBe(isCompiled);
});

test('a search upwards ends at the drive or the share', () => {
  expect(ancestorsOf('\\\\server\\share\\app\\a.jsx')).toEqual([
    '\\\\server\\share\\app',
    '\\\\server\\share\\',
  ]);
  expect(settingsFiles('Q:\\app').missing).toEqual(
    expect.arrayContaining(['Q:\\app\\jsx-directives.config.json', 'Q:\\jsx-directives.config.json']),
  );
});

test.each([
  ['C:\\work\\app\\src\\ui\\a.jsx', '../../lib/hint.js'],
  ['D:\\other\\a.jsx', 'C:/work/app/lib/hint.js'],
])('%s imports a custom directive as %s', (importer, source) => {
  const [directive] = loadDirectives([{ name: 'hint', source: '.\\lib\\hint.js' }], 'x', ROOT);
  expect(directive.apply(undefined, importer).source).toBe(source);
});
