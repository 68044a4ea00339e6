/** References and renames. A rename changes only what the user wrote: what the compiler derives from that follows. */
import { basename } from 'node:path';
import { parseName } from '../../../compiler/index.ts';
import { locate } from '../../../syntax/lines.ts';
import { contains, type Span } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';
import { attributeNameAt } from './attribute-names.ts';

export const CANNOT_RENAME = 'You cannot rename this element.';

/** The name of the directive that a span of the code was generated for. */
function directiveBehind(document: Document, span: Span): Span | undefined {
  const name = attributeNameAt(document.source, document.originOf(span).start);
  return parseName(name.text, document.options) && name;
}

/**
 * Where to show one of the references `all` in a document's code. One that exists only in generated code, such as the
 * call of `setName` for `x-model={name}`, is shown at its directive.
 */
export function referencePlaces(document: Document, span: Span, all: Span[]): Span[] {
  const spellings = document.spellingsOf(span).filter(({ start, end }) => end > start);
  if (spellings.length > 0) return spellings;
  const directive = directiveBehind(document, span);
  const origin = document.originOf(span);
  const isSpelledOut = all.some((other) =>
    document.spellingsOf(other).some((each) => contains(origin, each)),
  );
  return directive && !isSpelledOut ? [directive] : [];
}

/** A prop that a directive implies, as `x-on:pick` implies `onPick`, would keep its old name. */
export function renameObstacle(document: Document, span: Span): string | undefined {
  if (!document.code.startsWith('={', span.end)) return undefined;
  const origin = document.originOf(span);
  if (document.spellingsOf(span).some((each) => contains(origin, each))) return undefined;
  const directive = directiveBehind(document, span);
  const name = directive ? document.source.slice(directive.start, directive.end) : 'A directive';
  const { line } = locate(document.source, origin.start);
  const prop = document.code.slice(span.start, span.end);
  return `${name} in ${basename(document.fileName)}:${line} sets ${prop}, and a rename cannot change that. Write the prop out there first.`;
}

export interface RenamePlace extends Span {
  /** What goes before and after the new name, where `{ a }` becomes `{ a: b }`. */
  prefixText?: string;
  suffixText?: string;
}

/** What to rename in the source for one of the spans `all` in a document's code. */
export function renamePlaces(document: Document, span: Span, all: Span[]): RenamePlace[] {
  const spellings = document
    .spellingsOf(span)
    .filter(({ start, end }) => end - start === span.end - span.start);
  return spellings.map((spelling) => {
    if (!document.isSplitShorthand(spelling)) return spelling;
    const copies = document.copiesOf(spelling);
    if (copies.every((copy) => all.some(({ start }) => start === copy.start))) return spelling;
    const name = document.source.slice(spelling.start, spelling.end);
    // `x-let={{ a }}` is lowered to `((a) => …)(a)`. The first copy of `a` is the new name, and the second is the
    // value.
    const isKey = copies.every(({ start }) => start >= span.start);
    return isKey ? { ...spelling, suffixText: `: ${name}` } : { ...spelling, prefixText: `${name}: ` };
  });
}
