/** TypeScript's own parser, which recovers from any error, and small helpers for its trees and spans. */
import type ts from 'typescript';
import type { Span } from '../../../syntax/ranges.ts';

/** The editor's TypeScript. The plugin never loads one of its own. */
export type TypeScript = typeof ts;

export const toSpan = ({ start, length }: ts.TextSpan): Span => ({ start, end: start + length });
export const toTextSpan = ({ start, end }: Span): ts.TextSpan => ({ start, length: end - start });

export const parseText = (typescript: TypeScript, fileName: string, text: string): ts.SourceFile =>
  typescript.createSourceFile(fileName, text, typescript.ScriptTarget.Latest);

/** In the order the parser met them. The field is internal, but the public way needs a whole program. */
export const parseErrorsOf = (file: ts.SourceFile): ts.DiagnosticWithLocation[] =>
  (file as unknown as { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;

/** The nodes that touch a position, each before those inside it. */
export function nodesAt(parent: ts.Node, position: number): ts.Node[] {
  const nodes = [parent];
  parent.forEachChild((child) => {
    if (child.pos <= position && position <= child.end) nodes.push(...nodesAt(child, position));
  });
  return nodes;
}

/** The run of `letters` around a position. */
export function runAt(text: string, position: number, letters: RegExp): Span {
  let start = position;
  let end = position;
  while (letters.test(text.charAt(start - 1))) start--;
  while (letters.test(text.charAt(end))) end++;
  return { start, end };
}

export const wordAt = (text: string, position: number): Span => runAt(text, position, /[\p{ID_Continue}$]/u);

/** Keeps the first item of each key. */
export function unique<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
