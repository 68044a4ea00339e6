// Everything that a release let users name must still be there. Each surface.json was read off that release's build,
// less the runtime's helpers that no user doc names.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transform } from '../../src/index.ts';
import { ROOT } from '../support/package.js';

const require = createRequire(import.meta.url);
const released = require('./1fdba4e/surface.json');
const { exports: manifest } = require('../../package.json');

function node(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  return stdout + stderr;
}

const cli = (...args) => node('dist/cli.js', ...args);

let today;

beforeAll(() => {
  const script = `
    import { createRequire } from 'node:module';
    const all = {};
    for (const name of ${JSON.stringify(Object.keys(released.entries))}) {
      const required = createRequire(process.cwd() + '/')(name);
      all[name] = {
        import: Object.keys(await import(name)),
        require: typeof required === 'function' ? 'function' : Object.keys(required),
      };
    }
    console.log(JSON.stringify(all));`;
  today = JSON.parse(node('--input-type=module', '--eval', script));
});

const atLeast = (names) => (Array.isArray(names) ? expect.arrayContaining(names) : names);

test.each(Object.entries(released.entries))('%s has its exports', (name, entry) => {
  expect(today[name]).toEqual({ import: atLeast(entry.import), require: atLeast(entry.require) });

  const target = manifest[name.replace('jsx-directives', '.')];
  const declarations = readFileSync(
    join(ROOT, (target.import ?? target).replace(/\.(c?)js$/, '.d.$1ts')),
    'utf8',
  );
  const exported = declarations.match(/^export .*/gm)?.join(' ') ?? '';
  expect(entry.types.filter((type) => !new RegExp(`\\b${type}\\b`).test(exported))).toEqual([]);
});

test.each(Object.entries(released.eslint))('the ESLint plugin has its %s', (kind, names) => {
  expect(Object.keys(require('jsx-directives/eslint')[kind])).toEqual(atLeast(names));
});

test.each(Object.entries(released.commands))('%s takes its flags', (command, flags) => {
  expect(cli(command, '--help')).toContain(`Usage: jsx-directives ${command}`);
  // The first flag that a command does not know is the one that it names.
  expect(cli(command, ...flags.flatMap((flag) => flag.split(' ')), '--no-such-flag')).toMatch(
    /Unknown (compiler )?option '--no-such-flag'/,
  );
});

test('migrate knows its tools', () => {
  expect(cli('migrate', '--from', 'none').match(/[\w-]+/g)).toEqual(atLeast(released.dialects));
});

test('the options are taken', () => {
  expect(transform('<b a x-if={c} />', released.options).code).toContain('<ADirective');
});

test.each(released.directives)('x-%s is built in, and no custom directive can take its name', (name) => {
  const directives = [{ name: `x-${name}`, source: 'own' }];
  expect(() => transform('', { directives })).toThrow('is built in');
});
