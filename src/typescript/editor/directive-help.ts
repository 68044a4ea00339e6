/** What the directive table and the options have to say about a name: its completions and its help. */
import type { Directive } from '../../compiler/directive.ts';
import { DIRECTIVES } from '../../compiler/directives/index.ts';
import type { ResolvedOptions } from '../../compiler/options.ts';
import { parseName } from '../../compiler/uses.ts';

export interface Help {
  /** A right use. */
  example: string;
  text: string;
}

export interface Offer {
  name: string;
  /** What must follow the name. */
  next?: 'argument' | 'value';
}

type NameType = 'attribute' | 'element';

export function helpFor(
  name: string,
  type: NameType,
  { prefix, directives }: ResolvedOptions,
): Help | undefined {
  const directive = type === 'attribute' && parseName(name, prefix)?.directive;
  if (directive) return { example: `${prefix}-${directive.example}`, text: directive.help };
  const local = name.slice(name.indexOf(':') + 1);
  const custom = directives.find((each) => each.type === type && (each.name === name || each.name === local));
  return custom && { example: custom.name, text: 'A custom directive of this project.' };
}

export function directiveOffers(type: NameType, { prefix, directives }: ResolvedOptions): Offer[] {
  const builtIn = DIRECTIVES.map((directive): Offer => ({
    name: `${prefix}-${directive.name}`,
    next: directive.argument === 'required' ? 'argument' : afterName(directive),
  }));
  const custom = directives.filter((each) => each.type === type).map(({ name }) => ({ name }));
  return type === 'attribute' ? [...builtIn, ...custom] : custom;
}

const afterName = ({ value }: Directive): Offer['next'] => (value === 'required' ? 'value' : undefined);

/** Whole names that finish the argument or modifier being typed. Absent if `typed` has not got that far. */
export function suffixOffers(typed: string, { prefix }: ResolvedOptions): Offer[] | undefined {
  const parsed = parseName(typed, prefix);
  if (!parsed) return undefined;
  const { directive, argument, modifiers } = parsed;
  if (argument === undefined && modifiers.length === 0) return undefined;

  const head = typed.slice(0, Math.max(typed.lastIndexOf(':'), typed.lastIndexOf('_')) + 1);
  const used = modifiers.slice(0, -1);
  const endings = head.endsWith(':')
    ? directive.arguments
    : directive.modifiers?.(argument).filter((modifier) => !used.includes(modifier));
  return (endings ?? []).map((ending) => ({ name: head + ending, next: afterName(directive) }));
}
