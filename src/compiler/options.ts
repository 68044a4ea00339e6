import type * as t from '@babel/types';
import type { CustomDirective } from './custom.ts';

/** How a component takes its value and reports a new one. */
export interface Convention {
  prop: string;
  event: string;
  /** Which of the handler's arguments is the new value, counting from 0. */
  argument?: number;
}

/** Conventions by module, then by exported name: `Switch`, `Radio.Button` or `default`. */
export type Models = Record<string, Record<string, Convention>>;

/** A custom directive. */
export interface DirectiveDefinition {
  /** The whole name of the attribute, or of the element. */
  name: string;
  type?: 'attribute' | 'element';
  /** The module whose default export is the directive's component, relative to the file that defines it. */
  source: string | ((options: t.Node | undefined, bootstrap: unknown) => string);
  /** Higher is further out. The default is 0. */
  priority?: number;
  /** JSON for the `bootstrap` export of `source`, which is called once per application. */
  bootstrap?: unknown;
  /** Rewrites the attribute's value, a string or a JSX expression container, at compile time. */
  transformOptions?(babel: { types: typeof t }, node: t.Node): t.Node;
}

export interface Options {
  /** What directive names start with. The default, `x`, gives `x-if`. */
  prefix?: string;
  /** How x-model binds components that do not take `value` and `onChange`. */
  models?: Models;
  /** Custom directives: definitions, modules that export some, or `[module, bootstrap]` pairs. */
  directives?: (DirectiveDefinition | string | [module: string, bootstrap?: unknown])[];
  /** The module that helpers are imported from. Those that need React come from its `/react`. */
  runtime?: string;
  /** A name that stands for React, as in babel-plugin-react-directives. */
  pragmaType?: string;
}

export type ResolvedOptions = Required<Omit<Options, 'directives'>> & { directives: CustomDirective[] };

export class OptionsError extends Error {
  override name = 'OptionsError';
  readonly code = 'invalid-option';
}

const DEFAULTS: ResolvedOptions = {
  prefix: 'x',
  models: {},
  directives: [],
  runtime: 'jsx-directives/runtime',
  pragmaType: 'React',
};

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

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

/** Checks options that may come from anywhere, and fills in the defaults. Only a host can load modules. */
export function resolveOptions(
  options: unknown = {},
  loadDirectives?: (entries: unknown[], prefix: string) => CustomDirective[],
): ResolvedOptions {
  if (!isRecord(options)) throw new OptionsError('The options of jsx-directives must be an object.');
  checkKeys(options, Object.keys(DEFAULTS));
  const { prefix = DEFAULTS.prefix, runtime = DEFAULTS.runtime, pragmaType = DEFAULTS.pragmaType } = options;
  check(
    isText(prefix) && /^[A-Za-z_$][\w$]*(-[\w$]+)*$/.test(prefix),
    'prefix',
    'a name such as "x", without the final hyphen',
  );
  check(isText(runtime), 'runtime', 'the name of a module');
  check(isText(pragmaType), 'pragmaType', 'a name such as "React"');
  const { models = {}, directives = [] } = options;
  check(Array.isArray(directives), 'directives', 'an array');
  check(!!loadDirectives || directives.length === 0, 'directives', 'empty where modules cannot be loaded');
  return {
    prefix,
    models: checkModels(models),
    directives: loadDirectives?.(directives, prefix) ?? [],
    runtime,
    pragmaType,
  };
}

function checkModels(models: unknown): Models {
  check(isRecord(models), 'models', 'an object with a module name for each key');
  for (const [source, components] of Object.entries(models)) {
    check(isRecord(components), `models.${source}`, 'an object with a component name for each key');
    for (const [component, convention] of Object.entries(components)) {
      const option = `models.${source}.${component}`;
      check(isRecord(convention), option, 'an object such as { "prop": "checked", "event": "onChange" }');
      checkKeys(convention, ['prop', 'event', 'argument'], `${option}.`);
      for (const key of ['prop', 'event']) {
        const name = convention[key];
        check(isText(name) && /^[A-Za-z_$][\w$-]*$/.test(name), `${option}.${key}`, 'the name of a prop');
      }
      check(
        [undefined, 0, 1, 2, 3].includes(convention.argument as number),
        `${option}.argument`,
        '0, 1, 2 or 3',
      );
    }
  }
  return models as Models;
}
