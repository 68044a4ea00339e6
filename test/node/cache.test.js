// The cache on disk, across real builds in processes of their own.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createFolder, ROOT } from '../support/package.js';

const CACHE = 'node_modules/.cache/jsx-directives';
const OURS = 'node_modules/jsx-directives';

// The parser is loaded only for a file that the cache does not hold, so it shows whether anything was compiled.
const BUILD = `import { createRequire } from 'node:module';
import { rolldown } from 'rolldown';
import directives from 'jsx-directives/rolldown';
const bundle = await rolldown({
  input: 'main.jsx',
  external: /^(react|jsx-directives)/,
  plugins: [directives(JSON.parse(process.argv[2]))],
});
const [{ code, map }] = (await bundle.generate({ sourcemap: true })).output;
const compiled = Object.keys(createRequire(import.meta.url).cache).some((path) => /parser.lib/.test(path));
console.log(JSON.stringify({ code, map, compiled }));
// No folder is read-only to root.
if (process.env.DROP_ROOT && process.geteuid?.() === 0) process.seteuid(65534);`;

let project;
beforeEach(() => {
  project = createFolder({ 'build.mjs': BUILD, 'main.jsx': 'console.log(<p x-if={first} x-class="a" />);' });
  for (const name of ['package.json', 'dist'])
    fs.cpSync(join(ROOT, name), at(OURS, name), { recursive: true });
  fs.symlinkSync(join(ROOT, 'node_modules'), at(OURS, 'node_modules'), 'junction');
  fs.symlinkSync(join(ROOT, 'node_modules/rolldown'), at('node_modules/rolldown'), 'junction');
});
afterEach(() => project.remove());

const at = (...parts) => join(project.path, ...parts);
const cacheFiles = () => fs.readdirSync(at(CACHE)).map((name) => at(CACHE, name));
const edit = (name, from, to) => project.write({ [name]: project.read(name).replace(from, to) });

async function build(options = {}, env = {}) {
  const settings = { cwd: project.path, env: { ...process.env, ...env } };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['build.mjs', JSON.stringify(options)],
    settings,
  );
  return JSON.parse(stdout);
}

test('a second build compiles nothing, and has the same code and map', async () => {
  const first = await build();
  expect(first.compiled).toBe(true);
  expect(await build()).toEqual({ ...first, compiled: false });
});

test('an edit is noticed, even if the size and the time of the file stay', async () => {
  fs.utimesSync(at('main.jsx'), 1, 1);
  await build();
  edit('main.jsx', 'first', 'other');
  fs.utimesSync(at('main.jsx'), 1, 1);
  expect((await build()).code).toContain('other ?');
});

test("a change of the plugin's options, or of either settings file, is noticed", async () => {
  project.write({
    'main.jsx': `import { Switch } from 'react-ui/switch';
      console.log(<Switch x-class="a" x-model={[a, b]} />);`,
  });
  expect((await build()).code).not.toContain('onCheckedChange');
  project.write({ 'components.json': '{ "aliases": { "ui": "react-ui" } }' });
  expect((await build()).code).toContain('onCheckedChange');
  project.write({ 'jsx-directives.config.json': '{ "classNames": "react-one#cn" }' });
  expect((await build()).code).toContain('react-one');
  expect((await build({ classNames: 'react-two#cn' })).code).toContain('react-two');
});

test('a custom directive is run anew in each build, and a new name is noticed', async () => {
  const options = { directives: ['./directives.cjs'] };
  project.write({
    'main.jsx': 'console.log(<p x-if={first} tip="a" />);',
    'name.cjs': `module.exports = 'hint';`,
    'directives.cjs': `module.exports = { name: require('./name.cjs'), source: () => process.env.SOURCE };`,
  });
  await build(options);
  expect((await build(options)).compiled).toBe(false);
  edit('name.cjs', 'hint', 'tip');
  expect((await build(options, { SOURCE: 'react-one' })).code).toContain('react-one');
  expect((await build(options, { SOURCE: 'react-two' })).code).toContain('react-two');
});

test('another version, or another build of the same one, takes nothing from the cache', async () => {
  await build();
  edit(`${OURS}/package.json`, /"version": "/, '"version": "9');
  expect((await build()).compiled).toBe(true);

  const [sources] = fs.readFileSync(join(ROOT, 'dist/.stamp'), 'utf8').split('\n');
  const modules = fs.readdirSync(at(OURS, 'dist')).filter((name) => name.endsWith('.js'));
  for (const name of modules) edit(`${OURS}/dist/${name}`, sources, 'other sources');
  expect((await build()).compiled).toBe(true);
});

test.each([
  ['truncated', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['changed', (bytes) => Buffer.from(bytes.toString('latin1').replace('first ?', 'wrong ?'), 'latin1')],
])('a %s cache is made anew', async (_, damage) => {
  const first = await build();
  for (const path of cacheFiles()) fs.writeFileSync(path, damage(fs.readFileSync(path)));
  expect(await build()).toEqual(first);
  expect((await build()).compiled).toBe(false);
});

test('builds at the same time agree, and leave one good cache', async () => {
  const [first, ...others] = await Promise.all([build(), build(), build()]);
  for (const other of others) expect(other.code).toBe(first.code);
  expect(cacheFiles()).toHaveLength(1);
  expect(await build()).toEqual({ ...first, compiled: false });
});

test('a read-only folder costs only the cache', async () => {
  fs.chmodSync(project.path, 0o755);
  fs.mkdirSync(at(CACHE), { recursive: true });
  fs.chmodSync(at(CACHE), 0o555);
  expect((await build({}, { DROP_ROOT: 'yes' })).code).toContain('first ?');
  if (process.platform !== 'win32') expect(cacheFiles()).toEqual([]);
});

test('`cache: false` writes nothing', async () => {
  expect((await build({ cache: false })).code).toContain('first ?');
  expect(fs.existsSync(at(CACHE))).toBe(false);
});

test('the oldest files go once the folder is full', async () => {
  for (const [name, time] of Object.entries({ older: 1, newer: 2 })) {
    project.write({ [`${CACHE}/${name}`]: '' });
    fs.truncateSync(at(CACHE, name), 60_000_000);
    fs.utimesSync(at(CACHE, name), time, time);
  }
  await build();
  expect(['older', 'newer'].filter((name) => fs.existsSync(at(CACHE, name)))).toEqual(['newer']);
  expect((await build()).compiled).toBe(false);
});
