import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, ROOT } from '../support/package.js';

const VITE = 'export default {\r\n  plugins: [],\r\n};\r\n';
const WIRED = `import jsxDirectives from "jsx-directives/vite";\r\n\r\n${VITE.replace('[]', '[jsxDirectives()]')}`;
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

let folder;
beforeEach(() => {
  folder = createFolder({
    'package.json': '{ "dependencies": { "jsx-directives": "1" } }',
    'vite.config.js': utf16(VITE),
    'eslint.config.js': 'export default [];',
  });
});
afterEach(() => folder.remove());

const init = (args = [], before = []) =>
  spawnSync(process.execPath, [...before, join(ROOT, 'dist/cli.js'), 'init', ...args], {
    cwd: folder.path,
    encoding: 'utf8',
  });
const contents = () => readdirSync(folder.path).map((name) => [name, readFileSync(join(folder.path, name))]);

test('--dry-run prints what a real run then does, and a second run finds all wired', () => {
  const untouched = contents();
  const dry = init(['--dry-run']);
  expect(contents()).toEqual(untouched);
  expect(dry.stdout).toContain('+  plugins: [jsxDirectives()],');

  expect(init()).toMatchObject({ status: 0, stdout: dry.stdout });
  expect(readFileSync(join(folder.path, 'vite.config.js'))).toEqual(utf16(WIRED));
  expect(init()).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/^wired +Vite +vite.config.js$/m),
  });
});

test('prints the lines for what it cannot edit, wires the rest, and fails', () => {
  folder.write({ 'vite.config.js': 'export default make();' });
  const { status, stderr } = init();
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /NOT WIRED +Vite.*\n.*computed.*\n +import jsxDirectives from 'jsx-directives\/vite';/,
  );
  expect(stderr).toMatch(/now wired +ESLint/);
});

test('puts every file back if one cannot be written', () => {
  // Permissions would not stop a test that runs as root.
  folder.write({
    'full-disk.cjs': `
      const fs = require('node:fs'), { renameSync } = fs;
      fs.renameSync = (from, to) => {
        if (to.endsWith('eslint.config.js')) throw Object.assign(new Error('ENOSPC'), { syscall: 'rename' });
        renameSync(from, to);
      };`,
  });
  const untouched = contents();
  expect(init([], ['--require', './full-disk.cjs'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Nothing was changed'),
  });
  expect(contents()).toEqual(untouched);
});
