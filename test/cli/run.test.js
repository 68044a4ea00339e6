import { jest } from '@jest/globals';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { runCodemod } from '../../src/cli/run/index.ts';
import { captureConsole } from '../support/console.js';
import { createFolder, ROOT } from '../support/package.js';

const SOURCE = 'const a = <p x-if={ok}>é</p>;\n';
const EJECTED = 'const a = ok ? <p>é</p> : null;\n';

let folder;
beforeEach(() => (folder = createFolder()));
afterEach(() => {
  jest.restoreAllMocks();
  folder.remove();
});

const at = (name) => join(folder.path, name);
const git = (args, input) => execFileSync('git', args, { cwd: folder.path, input, stdio: 'pipe' });
const cli = (line) =>
  spawnSync(process.execPath, [join(ROOT, 'dist/cli.js'), ...line.split(' ')], {
    cwd: folder.path,
    encoding: 'utf8',
  });

const renew = (source) => ({ code: source.replace('old', 'new\nline'), problems: [] });

async function write(codemod = renew, paths = ['.']) {
  const output = captureConsole();
  try {
    const status = await runCodemod(paths.map(at), { write: true, 'no-format': true }, () => ({ codemod }));
    return { status, report: output.messages.join('\n') };
  } finally {
    output.stop();
  }
}

test('shows a diff that git applies, reports faulty files, and goes on', () => {
  const faulty = {
    'b.jsx': '<p x-if={a}>\n</b>',
    'c.jsx': '\n<p x-else />;',
    'd.jsx': Buffer.from(SOURCE, 'latin1'),
  };
  folder.write({ 'a.jsx': `\uFEFF${SOURCE}`, 'e.jsx': '<p x-for={n in 2} />', ...faulty });
  const { status, stdout, stderr } = cli('eject . --runtime-file lib/h.js');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^b\.jsx:2:1: .* left as it is\.$/m);
  expect(stderr).toMatch(/^c\.jsx:2:4: .*\[else-without-if\]$/m);
  expect(stderr).toMatch(/^d\.jsx:1: .*not valid UTF-8/m);
  expect(stderr).toContain('Would change 2 of 5 files.');
  expect(fs.existsSync(at('lib'))).toBe(false);

  git(['apply'], stdout);
  expect(folder.read('a.jsx')).toBe(`\uFEFF${EJECTED}`);
  expect(folder.read('lib/h.js')).toContain('export function asList');
});

test("formats changed files with the project's Prettier, and a second run changes nothing", () => {
  folder.write({
    '.prettierrc': '{ "semi": false }',
    '.prettierignore': 'src/ignored.jsx',
    'src/a.jsx': SOURCE.replace('\n', '\r\n'),
    'src/ignored.jsx': SOURCE,
    'src/plain.jsx': 'a  ;',
  });
  fs.mkdirSync(at('node_modules'));
  fs.symlinkSync(join(ROOT, 'node_modules/prettier'), at('node_modules/prettier'), 'junction');
  expect(cli('eject src --write')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'Changed 2 of 3 files.\n',
  });
  expect(folder.read('src/a.jsx')).toBe(EJECTED.replace(';\n', '\r\n'));
  expect(folder.read('src/ignored.jsx')).toBe(EJECTED);
  expect(folder.read('src/plain.jsx')).toBe('a  ;');
  expect(cli('eject src')).toMatchObject({ status: 0, stdout: '', stderr: 'Would change 0 of 3 files.\n' });
});

test('with no formatter, it says what to run', () => {
  folder.write({ 'a.jsx': SOURCE });
  expect(cli('eject a.jsx --write').stderr).toContain('run npx prettier --write');
});

test('migrate needs a tool that it knows, and then runs it', () => {
  folder.write({ 'a.jsx': '<If condition={ok}><p /></If>;\n' });
  expect(cli('migrate --from nothing a.jsx')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Use one of'),
  });
  expect(cli('migrate --from control-statements a.jsx --write').status).toBe(0);
  expect(folder.read('a.jsx')).not.toContain('condition');
});

test.each([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('keeps %s', async (_, encode) => {
  folder.write({ 'a.js': encode('é old\n') });
  await write();
  expect(fs.readFileSync(at('a.js')).toString('hex')).toBe(encode('é new\nline\n').toString('hex'));
});

test('keeps the mode and links, and changes a linked file once', async () => {
  folder.write({ 'b.js': 'old old' });
  fs.chmodSync(at('b.js'), 0o751);
  fs.symlinkSync('b.js', at('a.js'));
  const { mode } = fs.statSync(at('b.js'));
  expect(await write(renew, ['a.js', '.'])).toEqual({ status: 0, report: 'Changed 1 of 1 file.' });
  await write(renew, ['a.js']);
  expect(folder.read('b.js')).toBe('new\nline new\nline');
  expect(fs.statSync(at('b.js')).mode).toBe(mode);
  expect(fs.lstatSync(at('a.js')).isSymbolicLink()).toBe(true);
  expect(fs.readdirSync(folder.path).sort()).toEqual(['a.js', 'b.js']);
});

test('skips node_modules and what git ignores, even if named or linked', async () => {
  const skipped = ['out/a.js', 'node_modules/a/a.js', 'inner/made.js'];
  folder.write({ '.gitignore': 'out', 'inner/.gitignore': 'made.js' });
  for (const name of [...skipped, 'é b.js', 'inner/out/a.js']) folder.write({ [name]: 'old' });
  git(['init']);
  git(['init', 'inner']);
  fs.symlinkSync(at('node_modules/a'), at('linked'), 'junction');
  const { report } = await write(renew, ['.', ...skipped]);
  expect(report).toBe('Changed 2 of 2 files.\nSkipped 3 files in node_modules or ignored by git.');
  expect(skipped.map(folder.read)).toEqual(['old', 'old', 'old']);
});

test('leaves a file whole if its write fails, or if it was edited during the run', async () => {
  folder.write({ 'a.js': 'old', 'b.js': 'old', 'c.js': 'old' });
  jest.spyOn(fs, 'renameSync').mockImplementationOnce(() => {
    throw Object.assign(new Error('ENOSPC'), { syscall: 'rename' });
  });
  const { status, report } = await write((source) => {
    folder.write({ 'b.js': 'edited' });
    return renew(source);
  });
  expect(status).toBe(1);
  expect(report).toMatch(/a\.js: Not written\. ENOSPC\n.*b\.js: Not written\. It changed/);
  expect(fs.readdirSync(folder.path).sort().map(folder.read)).toEqual(['old', 'edited', 'new\nline']);
});

test('reports a problem at its place in the written file', async () => {
  folder.write({ 'a.js': 'old\nstuck' });
  const { status, report } = await write((source) => ({
    ...renew(source),
    problems: [{ message: 'Stuck.', loc: { line: source.split('\n').length, column: 0 } }],
  }));
  expect(status).toBe(1);
  expect(report).toContain('a.js:3:1: Stuck.');
});

test('shows progress on a large tree', async () => {
  for (let index = 0; index < 200; index++) folder.write({ [`${index}.js`]: '' });
  const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  await write();
  expect(stderr).toHaveBeenCalledWith(expect.stringContaining('Checked 100 of 200 files'));
});

test.each([
  ['--from jsx --only if,show', '--only does not know "show"'],
  ['--from narrative --only if', '--only is for --from jsx'],
])('migrate refuses %s', (flags, message) => {
  expect(cli(`migrate . ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('eject warns of the files that git could not bring back', () => {
  folder.write({ 'a.jsx': SOURCE, 'b.jsx': SOURCE, 'plain.jsx': '' });
  git(['init']);
  git(['add', '.']);
  git([
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Start',
  ]);
  folder.write({ 'plain.jsx': '// Edited' });
  expect(cli('eject .').stderr).not.toContain('uncommitted');
  folder.write({ 'b.jsx': `${SOURCE}// Edited`, 'new/c.jsx': SOURCE });
  for (const command of ['eject .', 'eject . --write'])
    expect(cli(command).stderr).toMatch(/^Warning: .* 2 files with uncommitted changes, such as b\.jsx/);
});

test.each(['eject', 'migrate --from jsx'])('%s names the limit that a file is over', (command) => {
  folder.write({ 'a.jsx': SOURCE + ' '.repeat(5_000_000) });
  expect(cli(`${command} a.jsx`).stderr).toMatch(/a\.jsx:1:1: .*5,?000,?000 characters/);
});
