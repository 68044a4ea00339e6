/** What the directive table and the options have to say about a name. */
import { findCustomDirective, parseName, type ResolvedOptions } from '../../../compiler/index.ts';
import type { Span } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';
import { type JsxName, jsxNameAt } from './attribute-names.ts';

export interface Help {
  /** A right use. */
  example: string;
  text: string;
}

export function helpFor(name: string, type: JsxName['type'], options: ResolvedOptions): Help | undefined {
  const directive = type === 'attribute' && parseName(name, options)?.directive;
  if (directive) return { example: `${options.prefix}-${directive.example}`, text: directive.help };
  const custom = findCustomDirective(name, type, options);
  return custom && { example: custom.name, text: 'A custom directive of this project.' };
}

/**
 * The help for the name under the cursor. `typed` is the source of TypeScript's own hover there, if it has one: on the
 * `header` of `x-slot:header`, the prop's type is more useful than our help.
 */
export function helpAt(
  document: Document,
  cursor: number,
  typed: Span | undefined,
): (Help & Span) | undefined {
  const name = jsxNameAt(document.source, cursor);
  const help = name && helpFor(name.text, name.type, document.options);
  return help && !(typed && typed.start > name.start)
    ? { ...help, start: name.start, end: name.end }
    : undefined;
}
