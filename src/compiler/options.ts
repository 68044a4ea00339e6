export interface Options {
  /** What directive names start with. The default, `x`, gives `x-if`. */
  prefix?: string;
  /** The module that helpers are imported from. */
  runtime?: string;
  /** A name that stands for React, as in babel-plugin-react-directives. */
  pragmaType?: string;
}

export type ResolvedOptions = Required<Options>;

export class OptionsError extends Error {
  override name = 'OptionsError';
  readonly code = 'invalid-option';
}

const DEFAULTS: ResolvedOptions = { prefix: 'x', runtime: 'jsx-directives/runtime', pragmaType: 'React' };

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

/** Checks options that may come from anywhere, and fills in the defaults. */
export function resolveOptions(options: unknown = {}): ResolvedOptions {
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
  return { prefix, runtime, pragmaType };
}
