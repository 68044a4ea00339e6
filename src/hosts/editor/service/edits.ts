/** Carries TypeScript's edits to the sources: all of them or none, since half an edit corrupts a file. */
import type ts from 'typescript';
import type { Span } from '../../../syntax/ranges.ts';
import { lowerSource } from '../../../transform.ts';
import type { Document } from '../documents/document.ts';
import { GENERATED } from '../documents/lower.ts';
import { toSpan, toTextSpan, unique } from '../documents/syntax.ts';
import type { Workspace } from '../documents/workspace.ts';

export function sourceEdits(
  workspace: Workspace,
  edits: readonly ts.FileTextChanges[],
): ts.FileTextChanges[] | undefined {
  const result: ts.FileTextChanges[] = [];
  for (const edit of edits) {
    if (edit.textChanges.some(({ newText }) => newText.includes(GENERATED))) return undefined;
    const document = edit.isNewFile ? undefined : workspace.document(edit.fileName);
    const textChanges = document ? sourceChanges(workspace, document, edit.textChanges) : edit.textChanges;
    if (!textChanges) return undefined;
    result.push({ ...edit, textChanges });
  }
  return result;
}

function sourceChanges(
  workspace: Workspace,
  document: Document,
  changes: readonly ts.TextChange[],
): ts.TextChange[] | undefined {
  const mapped: ts.TextChange[] = [];
  for (const { span: textSpan, newText } of changes) {
    const spans = placesOf(document, toSpan(textSpan));
    if (spans.length === 0 || spans.some((span) => document.isSplitShorthand(span))) return undefined;
    mapped.push(...spans.map((span) => ({ span: toTextSpan(span), newText })));
  }
  const result = unique(mapped, (change) => JSON.stringify(change));
  return addsErrors(workspace, document, result) ? undefined : result;
}

function placesOf(document: Document, span: Span): Span[] {
  const { start, end } = span;
  if (end > start) return document.spellingsOf(span).filter((each) => each.end - each.start === end - start);

  const origin = document.originOf(span);
  if (origin.isExact || origin.start === document.source.length) return [origin];
  const before = start > 0 ? document.originOf({ start: start - 1, end: start }) : { end: 0, isExact: true };
  return before.isExact ? [{ start: before.end, end: before.end }] : [];
}

/** What is right in lowered code may be wrong in a directive, such as a type on a loop's alias. */
function addsErrors(
  { options }: Workspace,
  { source, fileName, analysis }: Document,
  changes: ts.TextChange[],
): boolean {
  const edited = changes
    .toSorted((a, b) => a.span.start - b.span.start)
    .reduceRight(
      (text, { span, newText }) => text.slice(0, span.start) + newText + text.slice(span.start + span.length),
      source,
    );
  const { compilation, diagnostics } = lowerSource(edited, fileName, options);
  if (!compilation) return !analysis.syntaxError;
  return diagnostics.length > analysis.diagnostics.length;
}
