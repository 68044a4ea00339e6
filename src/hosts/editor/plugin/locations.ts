/** Carries TypeScript's answers from lowered code to the sources. They may lie in any file. */
import type ts from 'typescript';
import { contains, type Span } from '../../../syntax/ranges.ts';
import { referencePlaces } from '../answers/references.ts';
import type { Document } from '../documents/document.ts';
import { unique } from '../documents/text.ts';
import { toSpan, toTextSpan } from './spans.ts';
import type { Workspace } from './workspace.ts';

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
  return document ? toTextSpan(document.nearest(toSpan(textSpan), cursor)) : textSpan;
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

export const placeKey = ({ fileName, textSpan }: Pick<ts.DocumentSpan, 'fileName' | 'textSpan'>): string =>
  `${textSpan.start} ${textSpan.length} ${fileName}`;

export const spansIn = (fileName: string, locations: Iterable<ts.DocumentSpan>): Span[] =>
  [...locations].filter((each) => each.fileName === fileName).map(({ textSpan }) => toSpan(textSpan));

export function sourceReferences<T extends ts.DocumentSpan>(
  workspace: Workspace,
  references: readonly T[],
): T[] {
  const all = references.flatMap((reference) => {
    const document = workspace.document(reference.fileName);
    if (!document) return reference;
    const places = referencePlaces(
      document,
      toSpan(reference.textSpan),
      spansIn(reference.fileName, references),
    );
    return places.map((place) => moveTo(document, reference, place));
  });
  return unique(all, placeKey);
}
