/** Loads the `directives` option: definitions, modules that export them, and `[module, bootstrap]` pairs. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as t from '@babel/types';
import {
  check,
  checkKeys,
  type CustomDirective,
  type DirectiveDefinition,
  isRecord,
  isText,
  OptionsError,
  parseName,
} from '../../compiler/index.ts';
import { withoutExtension } from '../../syntax/extensions.ts';
import { withSlashes } from '../slashes.ts';
import { rewriteOptions } from './rewrite-options.ts';

/** `directory` is where the options were written; module names and inline sources start from there. */
export function loadDirectives(entries: unknown[], prefix: string, directory: string): CustomDirective[] {
  const directives = entries.flatMap((entry, index) => {
    const option = `directives[${index}]`;
    if (isRecord(entry)) return define(entry, option, prefix, directory);

    const [module, ...bootstrap] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
    check(
      isText(module) && bootstrap.length <= 1,
      option,
      'a definition, a module name or a [module, bootstrap] pair',
    );
    const file = resolveModule(withoutFileUrl(module), option, directory);
    return definitionsIn(file, option).map((definition) =>
      define(
        bootstrap.length > 0 ? { ...definition, bootstrap: bootstrap[0] } : definition,
        option,
        prefix,
        path.dirname(file),
      ),
    );
  });
  const repeated = directives.find(
    (a, index) => directives.findIndex((b) => a.name === b.name && a.type === b.type) < index,
  );
  if (repeated)
    throw new OptionsError(`The jsx-directives option "directives" defines "${repeated.name}" twice.`);
  return directives;
}

/** The files that valid entries are loaded from. */
export function definitionFiles(entries: unknown[], directory: string): string[] {
  return entries.flatMap((entry, index) => {
    const module: unknown = Array.isArray(entry) ? entry[0] : entry;
    return isText(module) ? resolveModule(withoutFileUrl(module), `directives[${index}]`, directory) : [];
  });
}

/** `import.meta.resolve` gives a URL. */
const withoutFileUrl = (module: string): string =>
  module.startsWith('file:') ? fileURLToPath(module) : module;

function resolveModule(module: string, option: string, directory: string): string {
  const local = path.resolve(directory, module);
  try {
    return resolveFrom(
      path.join(directory, 'options.js'),
      existsSync(local) && path.extname(local) ? local : module,
    );
  } catch (cause) {
    throw new OptionsError(
      `Cannot find module "${module}", named in the jsx-directives option "${option}", from ${directory}.`,
      { cause },
    );
  }
}

/**
 * Falls back to the rules of `import`, because `require.resolve` cannot find a package that exports only an `import`
 * condition, although `require` can load its file.
 */
function resolveFrom(parent: string, module: string): string {
  try {
    return createRequire(parent).resolve(module);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    const { moduleResolve } = createRequire(import.meta.url)(
      'import-meta-resolve',
    ) as typeof import('import-meta-resolve');
    return fileURLToPath(moduleResolve(module, pathToFileURL(parent)));
  }
}

/** A module exports one definition or a list: as a whole, as its default, or under names. */
function definitionsIn(file: string, option: string): Record<string, unknown>[] {
  const exported: unknown = createRequire(file)(file);
  const isDefinition = isRecord(exported) && typeof exported.name === 'string';
  const found =
    isRecord(exported) && !isDefinition ? (exported.default ?? Object.values(exported)) : exported;
  const definitions = [found].flat(2);
  check(
    definitions.length > 0 && definitions.every(isRecord),
    option,
    'a module that exports one or more definitions',
  );
  return definitions;
}

function checkDefinition(
  fields: Record<string, unknown>,
  option: string,
  prefix: string,
): DirectiveDefinition {
  checkKeys(fields, ['name', 'type', 'source', 'priority', 'bootstrap', 'transformOptions'], `${option}.`);
  const { name, type = 'attribute', source, priority = 0, transformOptions } = fields;
  check(
    isText(name) && /^[\p{ID_Start}$_][\p{ID_Continue}$.:-]*$/u.test(name),
    `${option}.name`,
    'the name of an attribute or an element',
  );
  check(type === 'attribute' || type === 'element', `${option}.type`, '"attribute" or "element"');
  const isBuiltIn = type === 'attribute' && (parseName(name, { prefix }) || name === 'key');
  check(!isBuiltIn, `${option}.name`, `a name of its own, but "${name}" is built in`);
  check(
    isText(source) || typeof source === 'function',
    `${option}.source`,
    'a module name or a function that returns one',
  );
  check(Number.isFinite(priority), `${option}.priority`, 'a number');
  check(
    transformOptions === undefined || typeof transformOptions === 'function',
    `${option}.transformOptions`,
    'a function',
  );
  check(fields.bootstrap === undefined || isJson(fields.bootstrap), `${option}.bootstrap`, 'a JSON value');
  return fields as unknown as DirectiveDefinition;
}

function isJson(value: unknown, parents: unknown[] = []): boolean {
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (value === null) return true;
  const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  return (
    isPlain &&
    !parents.includes(value) &&
    Object.values(value).every((part) => part === undefined || isJson(part, [...parents, value]))
  );
}

function define(
  fields: Record<string, unknown>,
  option: string,
  prefix: string,
  directory: string,
): CustomDirective {
  const {
    name,
    type = 'attribute',
    source,
    priority = 0,
    bootstrap,
    transformOptions,
  } = checkDefinition(fields, option, prefix);
  return {
    name,
    type,
    priority,
    bootstrap: JSON.stringify(bootstrap),
    apply(attribute, filename) {
      const rewritten = attribute && transformOptions && rewriteOptions(attribute, transformOptions);
      const node: t.Node | undefined = rewritten?.node ?? attribute?.value ?? undefined;
      const module = typeof source === 'function' ? source(node, bootstrap) : source;
      if (!isText(module)) throw new TypeError('its source function returned no module name');
      return {
        ...locateSource(withoutFileUrl(module), directory, path.resolve(filename ?? 'input.jsx')),
        options: rewritten?.code,
      };
    },
  };
}

/** A file is imported by a relative path, so the output is the same on every machine. */
function locateSource(
  module: string,
  directory: string,
  importer: string,
): { source: string; isOwnSource: boolean } {
  const file = path.resolve(directory, module);
  const isFile =
    /^\.\.?([\\/]|$)/.test(module) || path.isAbsolute(module) || (!!path.extname(file) && existsSync(file));
  if (!isFile) return { source: module, isOwnSource: false };
  const relative = withSlashes(path.relative(path.dirname(importer), file));
  return {
    // On Windows, there is no relative path to another drive.
    source: /^\.\.(\/|$)/.test(relative) || path.isAbsolute(relative) ? relative : `./${relative}`,
    isOwnSource: withoutExtension(file) === withoutExtension(importer),
  };
}
