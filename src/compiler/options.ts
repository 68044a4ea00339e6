/** Checks options, which may come from anywhere. */
import type { CustomDirective, Models, Options, ResolvedOptions } from './core/options.ts';
import { patternFor } from './phases/1-analyse/names.ts';

export class OptionsError extends Error {
  override name = 'OptionsError';
  readonly code = 'invalid-option';
}

const DEFAULTS: Required<Options> = {
  prefix: 'x',
  models: {},
  directives: [],
  classNames: '',
  runtime: 'jsx-directives/runtime',
  pragmaType: 'React',
  allow: [],
  cache: true,
};

export const OPTION_NAMES = Object.keys(DEFAULTS);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

export const isPrefix = (value: unknown): value is string =>
  isText(value) && /^[A-Za-z_$][\w$]*(-[\w$]+)*$/.test(value);

export function check(isValid: boolean, option: string, expected: string): asserts isValid {
  if (!isValid) throw new OptionsError(`The jsx-directives option "${option}" must be ${expected}.`);
}

export function checkKeys(value: object, known: string[], parent = ''): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new OptionsError(
    `jsx-directives has no option "${parent}${unknown}". Use one of: ${known.join(', ')}.`,
  );
}

/** Checks options and fills in the defaults. Only a host can load modules. */
export function resolveOptions(
  options: unknown = {},
  loadDirectives?: (entries: unknown[], prefix: string) => CustomDirective[],
): ResolvedOptions {
  if (!isRecord(options)) throw new OptionsError('The options of jsx-directives must be an object.');
  checkKeys(options, OPTION_NAMES);
  const { prefix = DEFAULTS.prefix, runtime = DEFAULTS.runtime, pragmaType = DEFAULTS.pragmaType } = options;
  check(isPrefix(prefix), 'prefix', 'a name such as "x", without the final hyphen');
  check(isText(runtime), 'runtime', 'the name of a module');
  check(isText(pragmaType), 'pragmaType', 'a name such as "React"');
  const { allow = DEFAULTS.allow, cache = DEFAULTS.cache } = options;
  check(Array.isArray(allow) && allow.every(isText), 'allow', 'a list of attribute names');
  check(typeof cache === 'boolean', 'cache', 'true or false');
  const { models = {}, directives = [], classNames } = options;
  check(
    classNames === undefined || (isText(classNames) && /^[^.][^#]*(#[A-Za-z_$][\w$]*)?$/.test(classNames)),
    'classNames',
    'a package or an alias with an export, such as "@/lib/utils#cn". A relative path would differ from file to file',
  );
  check(Array.isArray(directives), 'directives', 'an array');
  check(!!loadDirectives || directives.length === 0, 'directives', 'empty where modules cannot be loaded');
  const settings = {
    prefix,
    models: checkModels(models),
    directives: loadDirectives?.(directives, prefix) ?? [],
    classNames: classNames ?? DEFAULTS.classNames,
    runtime,
    pragmaType,
    allow,
    cache,
  };
  return { ...settings, pattern: patternFor(settings) };
}

function checkModels(models: unknown): Models {
  check(isRecord(models), 'models', 'an object with a module name for each key');
  for (const [source, components] of Object.entries(models)) {
    check(isRecord(components), `models.${source}`, 'an object with a component name for each key');
    for (const [component, entry] of Object.entries(components)) {
      const option = `models.${source}.${component}`;
      if (!Array.isArray(entry) || entry.length === 0) checkConvention(entry, option);
      else entry.forEach((convention, index) => checkConvention(convention, `${option}[${index}]`));
    }
  }
  return models as Models;
}

function checkConvention(convention: unknown, option: string): void {
  check(isRecord(convention), option, 'an object such as { "prop": "checked", "event": "onChange" }');
  checkKeys(convention, ['prop', 'event', 'argument', 'field', 'writes'], `${option}.`);
  const { argument, field, writes } = convention;
  for (const key of ['prop', 'event']) {
    const name = convention[key];
    check(isText(name) && /^[A-Za-z_$][\w$-]*$/.test(name), `${option}.${key}`, 'the name of a prop');
  }
  check([undefined, 0, 1, 2, 3].includes(argument as number), `${option}.argument`, '0, 1, 2 or 3');
  check(field === undefined || isText(field), `${option}.field`, 'the name of a property');
  check(writes === undefined || typeof writes === 'boolean', `${option}.writes`, 'true or false');
}
