/** What the directive table and the options have to say about a name: its completions and its help. */
import {
  builtInDirectives,
  type Directive,
  findCustomDirective,
  parseName,
  type ResolvedOptions,
} from '../../../compiler/index.ts';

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

export function helpFor(name: string, type: NameType, options: ResolvedOptions): Help | undefined {
  const directive = type === 'attribute' && parseName(name, options)?.directive;
  if (directive) return { example: `${options.prefix}-${directive.example}`, text: directive.help };
  const custom = findCustomDirective(name, type, options);
  return custom && { example: custom.name, text: 'A custom directive of this project.' };
}

export function directiveOffers(type: NameType, options: ResolvedOptions): Offer[] {
  const { prefix, directives } = options;
  const builtIn = builtInDirectives(options).map((directive): Offer => ({
    name: `${prefix}-${directive.name}`,
    next: directive.argument === 'required' ? 'argument' : afterName(directive),
  }));
  const custom = directives.filter((each) => each.type === type).map(({ name }) => ({ name }));
  return type === 'attribute' ? [...builtIn, ...custom] : custom;
}

const afterName = ({ value }: Directive): Offer['next'] => (value === 'required' ? 'value' : undefined);

/** Whole names that finish the argument or modifier being typed. Absent if `typed` has not got that far. */
export function suffixOffers(typed: string, options: ResolvedOptions): Offer[] | undefined {
  const parsed = parseName(typed, options);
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
