import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, sep } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { createFolder, ROOT } from '../support/package.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const BIN = join(ROOT, manifest.bin['jsx-directives']);

const SOURCE = 'const a = <p x-if={ok}>é</p>;\n';
const COMPILED = 'const a = ok ? <p>é</p> : null;\n';

let folder;
beforeEach(() => {
  folder = createFolder({ 'a.jsx': SOURCE });
});
afterEach(() => folder.remove());

function cli(line, input = '') {
  const args = [BIN, ...line.split(' ').filter(Boolean)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder.path,
    input,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

const at = (name) => join(folder.path, name);
const printed = (stdout) => ({ status: 0, stdout, stderr: '' });
const failure = (status, text) => ({ status, stdout: '', stderr: expect.stringContaining(text) });
const listing = (name) =>
  readdirSync(at(name), { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .sort();

describe('the command line', () => {
  test('shows help and the version', () => {
    expect(cli('--help')).toEqual(printed(expect.stringMatching(/^ {2}compile /m)));
    expect(cli('compile -h')).toEqual(printed(expect.stringContaining('--out-dir')));
    expect(cli('--version')).toEqual(printed(`${manifest.version}\n`));
  });

  test.each([
    ['', 'Usage:'],
    ['build', '"build" is not a command'],
    ['compile', 'Name a file'],
    ['compile a.jsx --watch', '--watch'],
    ['compile a.jsx --out-dir', 'argument missing'],
    ['compile a.jsx --out-dir=', '--out-dir needs a value'],
    ['compile a.jsx --out-dir a.jsx', 'is not a folder'],
    ['compile a.jsx --prefix x-', '"prefix"'],
    ['compile missing.jsx', 'missing.jsx does not exist'],
    ['compile .', 'need --out-dir'],
    ['compile a.jsx a.jsx', 'need --out-dir'],
    ['compile - a.jsx', 'Standard input'],
    ['compile - -d out', 'Standard input'],
  ])('refuses "%s"', (line, text) => {
    expect(cli(line)).toEqual(failure(2, text));
  });

  test('takes what follows -- as files', () => {
    folder.write({ '-h': SOURCE });
    expect(cli('compile -- -h')).toEqual(printed(COMPILED));
  });
});

describe('standard output', () => {
  test('gets one file, or standard input', () => {
    expect(cli('compile a.jsx')).toEqual(printed(COMPILED));
    expect(cli('compile -', SOURCE)).toEqual(printed(COMPILED));
    expect(cli('compile -', '')).toEqual(printed(''));
    expect(cli('compile -', '<b x-if={a!} />')).toEqual(printed('a! ? <b /> : null'));
  });

  test('gets all of a file that is larger than a pipe', () => {
    const padding = `// ${'é'.repeat(200_000)}\n`;
    expect(cli('compile -', padding + SOURCE)).toEqual(printed(padding + COMPILED));
  });

  test('gets an inline map', () => {
    const [code, encoded] = cli('compile a.jsx -s').stdout.split(/\/\/# sourceMappingURL=data:.*base64,/);
    expect(code).toBe(COMPILED);
    expect(JSON.parse(Buffer.from(encoded, 'base64'))).toMatchObject({
      sources: ['a.jsx'],
      sourcesContent: [SOURCE],
    });
  });
});

describe('--out-dir', () => {
  test("gets a folder's source files, and named files", () => {
    folder.write({
      'src/ui/b.tsx': SOURCE,
      'src/plain.js': 'export {};',
      'src/style.css': '',
      'src/.cache/c.js': '',
      'src/node_modules/d.js': '',
    });
    symlinkSync(at('src'), at('src/ui/loop'), 'junction');
    expect(cli('compile src a.jsx ./a.jsx --out-dir out').status).toBe(0);
    expect(listing('out')).toEqual(['a.jsx', 'plain.js', 'ui', 'ui/b.tsx']);
    expect(folder.read('out/ui/b.tsx')).toBe(COMPILED);
    expect(folder.read('out/plain.js')).toBe('export {};');
  });

  test('gets maps that lead back to the source', () => {
    folder.write({ 'src/my app.jsx': SOURCE, 'src/plain.js': '' });
    expect(cli('compile src -d out --source-maps').status).toBe(0);
    expect(listing('out')).toEqual(['my app.jsx', 'my app.jsx.map', 'plain.js']);
    expect(folder.read('out/my app.jsx')).toBe(`${COMPILED}//# sourceMappingURL=my%20app.jsx.map\n`);
    const map = new TraceMap(folder.read('out/my app.jsx.map'));
    expect(originalPositionFor(map, { line: 1, column: COMPILED.indexOf('ok') })).toMatchObject({
      source: '../src/my app.jsx',
      column: SOURCE.indexOf('ok'),
    });
  });

  test('may be a skipped folder among the inputs, run after run', () => {
    expect([cli('compile . -d .build').status, cli('compile . -d .build').status]).toEqual([0, 0]);
    expect(listing('.build')).toEqual(['a.jsx']);
  });

  test.each([
    ['compile a.jsx -d .', 'would be overwritten'],
    ['compile a.jsx -d link', 'would be overwritten'],
    ['compile a.jsx -d hard', 'would be overwritten'],
    ['compile . -d .', 'is in the input folder'],
    ['compile . -d link/out', 'is in the input folder'],
  ])('never replaces an input: %s', (line, text) => {
    folder.write({ 'hard/keep': '' });
    symlinkSync(folder.path, at('link'), 'junction');
    linkSync(at('a.jsx'), at('hard/a.jsx'));
    expect(cli(line)).toEqual(failure(2, text));
    expect(folder.read('a.jsx')).toBe(SOURCE);
  });

  test('refuses outputs that collide', () => {
    folder.write({ 'src/a.jsx': SOURCE });
    expect(cli('compile a.jsx src -d out')).toEqual(failure(2, 'would both be written'));
    expect(existsSync(at('out'))).toBe(false);
  });

  test('refuses a folder with no source files', () => {
    folder.write({ 'src/style.css': '' });
    expect(cli('compile src -d out')).toEqual(failure(2, 'holds no JavaScript'));
  });

  test('names a file that cannot be written, with no stack trace', () => {
    folder.write({ 'out/a.jsx/keep': '' });
    const result = cli('compile a.jsx -d out');
    expect(result).toEqual(failure(1, 'a.jsx'));
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

test('reports the errors of every file, and writes nothing', () => {
  folder.write({
    'b.jsx': '<p x-else />;\n<p x-if />;',
    'c.jsx': Buffer.from(SOURCE, 'latin1'),
    'd.jsx': '<p x-if={a}>',
  });
  const { status, stderr } = cli('compile a.jsx b.jsx c.jsx d.jsx -d out');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^b\.jsx:1:4: .*\[else-without-if\]\n\n> 1 \| <p x-else/m);
  expect(stderr).toMatch(/^b\.jsx:2:4: .*\[missing-value\]/m);
  expect(stderr).toMatch(/^c\.jsx:1: .*not valid UTF-8/m);
  expect(stderr).toMatch(/^d\.jsx:1:\d+: .*\[syntax-error\]/m);
  expect(existsSync(at('out'))).toBe(false);
});

describe('options', () => {
  const source = SOURCE.replace('x-', 'r-');

  test.each([
    ['c.json', '\uFEFF{ "prefix": "r" }'],
    ['c.mjs', 'export default { prefix: "r" };'],
    ['c.cjs', 'module.exports = { prefix: "r" };'],
  ])('come from %s', (name, content) => {
    folder.write({ [name]: content });
    expect(cli(`compile - --config ${name}`, source)).toEqual(printed(COMPILED));
  });

  test('--prefix wins over --config, which gives the rest', () => {
    folder.write({ 'c.json': '{ "prefix": "v", "runtime": "./helpers.js" }' });
    const { stdout } = cli('compile - --config c.json --prefix r', '<b r-class={a} />');
    expect(stdout).toContain('from "./helpers.js"');
  });

  test.each([
    ['c.json', '{ "prefx": "r" }', 'c.json:1:3: jsx-directives has no option "prefx"'],
    ['c.json', '{ prefix', 'c.json:1:3: This is not valid JSON'],
    ['c.json', '[]', 'must be an object'],
    ['c.mjs', 'export const prefix = "r";', 'no default export'],
    ['c.mjs', 'throw new Error("Broken")', 'c.mjs: Broken'],
    ['c.json', undefined, 'c.json does not exist'],
  ])('are refused from %s holding %s', (name, content, text) => {
    if (content) folder.write({ [name]: content });
    expect(cli(`compile a.jsx --config ${name}`)).toEqual(failure(2, text));
  });
});

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['UTF-8', `\uFEFF${SOURCE}`, `\uFEFF${COMPILED}`],
    ['UTF-16LE', utf16(`\uFEFF${SOURCE}`), COMPILED],
    ['UTF-16BE', utf16(`\uFEFF${SOURCE}`).swap16(), COMPILED],
  ])('reads %s with a byte-order mark', (_, bytes, written) => {
    folder.write({ 'a.jsx': bytes });
    expect(cli('compile -', bytes)).toEqual(printed(COMPILED));
    cli('compile a.jsx -d out');
    expect(folder.read('out/a.jsx')).toBe(written);
  });

  test('does not count the mark as a column', () => {
    expect(cli('compile -', '\uFEFF<p x-else />')).toEqual(failure(1, '<stdin>:1:4:'));
  });

  test.each([
    ['a.jsx:3: This line is not valid UTF-8', Buffer.from(`\r\n\r\n${SOURCE}`, 'latin1')],
    ['a.jsx:1: This line is not valid UTF-8', utf16('<p x-if={ok} />')],
    ['UTF-16 with a byte-order mark', utf16(`\uFEFF${SOURCE}`).subarray(0, -1)],
    ['Save the file as UTF-8', Buffer.from('fffe000061000000', 'hex')],
  ])('says "%s"', (text, bytes) => {
    folder.write({ 'a.jsx': bytes });
    expect(cli('compile a.jsx')).toEqual(failure(1, text));
  });
});
