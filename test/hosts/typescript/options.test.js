import { join } from 'node:path';
import { readProjectOptions } from '../../../src/typescript/options.ts';
import { createFolder } from '../../support/package.js';

const withEntry = (options) =>
  JSON.stringify({
    compilerOptions: { plugins: [{ name: 'next' }, { name: 'jsx-directives/typescript', ...options }] },
  });

function read(files) {
  const folder = createFolder({ 'r.json': withEntry({ prefix: 'r' }), ...files });
  try {
    return readProjectOptions(join(folder.path, 'tsconfig.json')).options;
  } finally {
    folder.remove();
  }
}

test.each([
  ['no entry', 'x', '{}'],
  ['a malformed file', 'x', '{'],
  ['comments and trailing commas', 'r', '\uFEFF{ /* " */ "a": "// ,}", "extends": "./r", // }\n }'],
  [
    'the last base',
    'v',
    '{ "extends": ["./r", "./v.json", "./missing"] }',
    { 'v.json': withEntry({ prefix: 'v' }) },
  ],
  ['a list that replaces its base', 'x', '{ "extends": "./r", "compilerOptions": { "plugins": [] } }'],
  ['a cycle', 'x', '{ "extends": "./tsconfig.json" }'],
  [
    'a package',
    'v',
    '{ "extends": "base" }',
    { 'node_modules/base/tsconfig.json': withEntry({ prefix: 'v' }) },
  ],
])('reads %s', (_, prefix, text, files = {}) => {
  expect(read({ 'tsconfig.json': text, ...files }).prefix).toBe(prefix);
});

test('finds modules from the file that names them', () => {
  const { directives } = read({
    'tsconfig.json': '{ "extends": "./config/base.json" }',
    'config/base.json': withEntry({ directives: ['./own.cjs'] }),
    'config/own.cjs': 'module.exports = { name: "hint", source: "hint" };',
  });
  expect(directives.map(({ name }) => name)).toEqual(['hint']);
});

test('names the file of a wrong option', () => {
  expect(() => read({ 'tsconfig.json': withEntry({ prefx: 'r' }) })).toThrow(
    /tsconfig.json: .*no option "prefx"/,
  );
});
