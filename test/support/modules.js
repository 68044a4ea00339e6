/**
 * A small module system. React prints many warnings once per copy, so each test needs a copy of its own.
 * A library is parsed once and only run again, which is far cheaper than resetting Jest's modules.
 */
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@swc/core';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const OWN_ENTRIES = {
  'jsx-directives/runtime': 'runtime/index.ts',
  'jsx-directives/runtime/react': 'runtime/react/index.ts',
  'jsx-directives/tags': 'runtime/tags.ts',
};

export const isScript = (source, filename) =>
  filename.endsWith('.cjs') || (filename.endsWith('.js') && !/^\s*(import|export)\b/m.test(source));

const toCommonJs = (code, syntax) =>
  transformSync(code, {
    swcrc: false,
    jsc: { target: 'es2022', parser: { syntax } },
    module: { type: 'commonjs' },
  }).code;

const toFactory = (code, filename) =>
  new Function('exports', 'require', 'module', `${code}\n//# sourceURL=${filename}`);

function cached(cache, key, create) {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key);
}

const libraries = new Map();
const resolutions = new Map();

function libraryFactory(filename) {
  const source = readFileSync(filename, 'utf8');
  if (filename.endsWith('.json')) return toFactory(`module.exports = ${source}`, filename);
  const syntax = filename.endsWith('.ts') ? 'typescript' : 'ecmascript';
  return toFactory(isScript(source, filename) ? source : toCommonJs(source, syntax), filename);
}

function resolve(specifier, importer, reactFrom) {
  if (specifier in OWN_ENTRIES) return join(ROOT, OWN_ENTRIES[specifier]);
  let from = importer;
  if (/^react(-dom)?($|\/)/.test(specifier)) from = join(ROOT, reactFrom, 'package.json');
  // The runtimes of other directive compilers.
  else if (specifier.startsWith('babel-')) from = join(ROOT, 'test/toolchains/peers/package.json');
  return cached(resolutions, `${dirname(from)}\0${specifier}`, () => createRequire(from).resolve(specifier));
}

/**
 * A set of modules that shares no state with any other.
 * @param compile Turns `(source, filename)` of a module under test into plain JavaScript.
 * @param reactFrom The folder, from the project's root, whose React every module gets.
 */
export function createModules({ compile, reactFrom = '.' } = {}) {
  const registry = new Map();
  const defined = new Map();

  function run(filename, factory) {
    const module = { exports: {}, require: (specifier) => load(specifier, filename) };
    registry.set(filename, module);
    factory.call(module.exports, module.exports, module.require, module);
    return module.exports;
  }

  /** Compiles and runs a module under test. A script runs as it is, so an `import` added to it fails. */
  function evaluate(source, filename) {
    const code = compile(source, filename);
    return run(
      filename,
      toFactory(isScript(source, filename) ? code : toCommonJs(code, 'ecmascript'), filename),
    );
  }

  function load(specifier, importer = join(ROOT, 'package.json')) {
    if (defined.has(specifier)) return defined.get(specifier);
    if (isBuiltin(specifier)) return createRequire(importer)(specifier);
    const filename = resolve(specifier, importer, reactFrom);
    if (registry.has(filename)) return registry.get(filename).exports;
    if (filename.includes(`${sep}__fixtures__${sep}`) && !filename.endsWith('.json')) {
      return evaluate(readFileSync(filename, 'utf8'), filename);
    }
    return run(
      filename,
      cached(libraries, filename, () => libraryFactory(filename)),
    );
  }

  /** Runs a module under test, and lets others import it by `name`. */
  function define(name, source) {
    defined.set(name, evaluate(source, join(ROOT, `${name}.jsx`)));
    return defined.get(name);
  }

  return { define, evaluate, load };
}
