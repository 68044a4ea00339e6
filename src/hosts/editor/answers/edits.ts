/** Carries TypeScript's edits to a source: all of them or none, since half an edit corrupts a file. */
import { editText, type Span, type TextEdit } from '../../../syntax/ranges.ts';
import { lowerSource } from '../../../transform.ts';
import type { Document } from '../documents/document.ts';
import { GENERATED } from '../documents/lower.ts';
import { unique } from '../documents/text.ts';

/** Text that was moved out of lowered code, which no file may be given. */
export const holdsGenerated = (text: string): boolean => text.includes(GENERATED);

export function sourceEdits(document: Document, edits: TextEdit[]): TextEdit[] | undefined {
  const mapped: TextEdit[] = [];
  for (const edit of edits) {
    const spans = placesOf(document, edit);
    if (spans.length === 0 || spans.some((span) => document.isSplitShorthand(span))) return undefined;
    mapped.push(...spans.map(({ start, end }) => ({ start, end, text: edit.text })));
  }
  const result = unique(mapped, (edit) => JSON.stringify(edit));
  return addsErrors(document, result) ? undefined : result;
}

/** For a file that moves. The import of a custom directive's source is generated, and follows the options. */
export const writtenEdits = (document: Document, edits: TextEdit[]): TextEdit[] =>
  edits.flatMap((edit) => document.spellingsOf(edit).map((span) => ({ ...span, text: edit.text })));

function placesOf(document: Document, span: Span): Span[] {
  const { start, end } = span;
  if (end > start) return document.spellingsOf(span).filter((each) => each.end - each.start === end - start);

  const origin = document.originOf(span);
  if (origin.isExact || origin.start === document.source.length) return [origin];
  const before = start > 0 ? document.originOf({ start: start - 1, end: start }) : { end: 0, isExact: true };
  return before.isExact ? [{ start: before.end, end: before.end }] : [];
}

/** What is right in lowered code may be wrong in a directive, such as a type on a loop's alias. */
function addsErrors({ source, fileName, options, analysis }: Document, edits: TextEdit[]): boolean {
  const { compilation, diagnostics } = lowerSource(editText(source, edits), fileName, options);
  if (compilation) return diagnostics.length > analysis.diagnostics.length;
  return !!lowerSource(source, fileName, options).compilation;
}
