/** Carries TypeScript's answers from lowered code to the sources. They may lie in any file. */
import type ts from 'typescript';
import { parseName } from '../../../compiler/index.ts';
import { contains, type Span } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';
import { toSpan, toTextSpan, unique } from '../documents/syntax.ts';
import type { Workspace } from '../documents/workspace.ts';
import { attributeNameAt } from './attribute-names.ts';

/** Calls a method of the service at the place in the code that the cursor stands for. */
export function atCursor<Rest extends unknown[], Result>(
  workspace: Workspace,
  ask: (fileName: string, position: number, ...rest: Rest) => Result,
): (fileName: string, cursor: number, ...rest: Rest) => Result | undefined {
  return (fileName, cursor, ...rest) => {
    const document = workspace.document(fileName);
    const position = document ? document.positionsOf(cursor)[0] : cursor;
    return position === undefined ? undefined : ask(fileName, position, ...rest);
  };
}

/** The span as written, or what it was generated for. */
export function nearestSpan(document: Document | undefined, textSpan: ts.TextSpan, cursor = -1): ts.TextSpan {
  if (!document) return textSpan;
  const span = toSpan(textSpan);
  return toTextSpan(document.spellingAt(span, cursor) ?? document.originOf(span));
}

export function moveTo<T extends Pick<ts.DocumentSpan, 'textSpan' | 'contextSpan'>>(
  document: Document,
  location: T,
  span: Span,
): T {
  const context = location.contextSpan && document.originOf(toSpan(location.contextSpan));
  const contextSpan = context && contains(context, span) ? toTextSpan(context) : undefined;
  return { ...location, textSpan: toTextSpan(span), contextSpan };
}

export function nearestLocation<T extends ts.DocumentSpan>(workspace: Workspace, location: T): T {
  const document = workspace.document(location.fileName);
  return document ? moveTo(document, location, toSpan(nearestSpan(document, location.textSpan))) : location;
}

/** The name of the directive that a span of the code was generated for. */
export function directiveBehind(workspace: Workspace, document: Document, span: Span): Span | undefined {
  const name = attributeNameAt(document.source, document.originOf(span).start);
  return parseName(name.text, workspace.options) && name;
}

export const placeKey = ({ fileName, textSpan }: Pick<ts.DocumentSpan, 'fileName' | 'textSpan'>): string =>
  `${textSpan.start} ${textSpan.length} ${fileName}`;

/**
 * Moves references back to the source. One that exists only in generated code, such as the call of `setName` for
 * `x-model={name}`, is shown at its directive.
 */
export function sourceReferences<T extends ts.DocumentSpan>(
  workspace: Workspace,
  references: readonly T[],
): T[] {
  const all = references.flatMap((reference) => {
    const document = workspace.document(reference.fileName);
    if (!document) return reference;
    const span = toSpan(reference.textSpan);
    const spellings = document.spellingsOf(span).filter(({ start, end }) => end > start);
    if (spellings.length > 0) return spellings.map((each) => moveTo(document, reference, each));

    const directive = directiveBehind(workspace, document, span);
    const origin = document.originOf(span);
    const isSpelledOut = references.some(
      (other) =>
        other.fileName === reference.fileName &&
        document.spellingsOf(toSpan(other.textSpan)).some((each) => contains(origin, each)),
    );
    return directive && !isSpelledOut ? moveTo(document, reference, directive) : [];
  });
  return unique(all, placeKey);
}
