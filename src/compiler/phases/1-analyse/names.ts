/** Tells the names of directives from those of other attributes. */
import { escapeRegExp, NAME_END, NAME_START } from '../../../syntax/words.ts';
import type { Directive } from '../../core/feature.ts';
import type { ResolvedOptions } from '../../core/options.ts';
import { DIRECTIVES, FEATURES } from '../../features/index.ts';

const BY_NAME = new Map(
  DIRECTIVES.flatMap((directive) =>
    [directive.name, ...(directive.otherNames ?? [])].map((name) => [name, directive] as const),
  ),
);

/** Every spelling of a built-in directive, without the prefix. */
export const DIRECTIVE_NAMES: readonly string[] = [...BY_NAME.keys()];

export interface ParsedName {
  directive: Directive;
  /** The name after the prefix as it is written, which may be one of the directive's other names. */
  spelling: string;
  argument: string | undefined;
  modifiers: string[];
}

/** Splits `<prefix>-<name>[:<argument>][_<modifier>…]`, if that is a built-in directive. */
export function parseName(name: string, { prefix }: { prefix: string }): ParsedName | undefined {
  if (name[prefix.length] !== '-' || !name.startsWith(prefix)) return undefined;
  const rest = name.slice(prefix.length + 1);
  const plain = BY_NAME.get(rest);
  if (plain) return { directive: plain, spelling: rest, argument: undefined, modifiers: [] };
  const [head = '', tail] = rest.split(':');
  const [spelling = '', ...modifiers] = head.split('_');
  const directive = BY_NAME.get(spelling);
  if (!directive) return undefined;
  if (tail === undefined || !directive.modifiers) return { directive, spelling, argument: tail, modifiers };
  const [argument, ...trailing] = tail.split('_');
  return { directive, spelling, argument, modifiers: [...modifiers, ...trailing] };
}

const isOwned = (name: string, options: ResolvedOptions): boolean =>
  FEATURES.some((feature) => feature.ownsAttribute?.(name, options));

/** Whether an attribute of this name is a directive, built in or custom. */
export const isDirectiveName = (name: string, options: ResolvedOptions): boolean =>
  !!parseName(name, options) || isOwned(name, options);

export function patternFor(options: Omit<ResolvedOptions, 'pattern'>): RegExp {
  const builtIn = `${NAME_START}${escapeRegExp(options.prefix)}-(?:${DIRECTIVE_NAMES.join('|')})${NAME_END}`;
  return new RegExp([builtIn, ...FEATURES.flatMap((feature) => feature.marks?.(options) ?? [])].join('|'));
}
