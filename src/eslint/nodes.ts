/** The compiler and ESLint each parse the file, so their nodes meet by position. */
import type { AST, Rule, SourceCode } from 'eslint';
import { endOf, type Range, startOf } from '../emit/output.ts';

export type Ranged = Range | { range?: AST.Range };

export const rangeOf = (node: Ranged): AST.Range =>
  ('range' in node && node.range) || [startOf(node as Range), endOf(node as Range)];

export function contains(outer: Ranged, inner: Ranged): boolean {
  const [[outerStart, outerEnd], [start, end]] = [rangeOf(outer), rangeOf(inner)];
  return outerStart <= start && end <= outerEnd;
}

/** The smallest of ESLint's nodes that covers one of the compiler's. */
export function nodeAt(sourceCode: SourceCode, place: Range): Rule.Node {
  let node = (sourceCode.getNodeByRangeIndex(startOf(place)) ?? sourceCode.ast) as Rule.Node;
  while (node.parent && !contains(node, place)) node = node.parent;
  return node;
}

export function locationOf(sourceCode: SourceCode, place: Ranged): AST.SourceLocation {
  const at = (offset: number) => sourceCode.getLocFromIndex(Math.min(offset, sourceCode.text.length));
  const [start, end] = rangeOf(place);
  return { start: at(start), end: at(end) };
}

/** The node and all that it is inside of, innermost first. */
export function lineageOf(node: Rule.Node): Rule.Node[] {
  const lineage: Rule.Node[] = [];
  for (let each: Rule.Node | null = node; each; each = each.parent) lineage.push(each);
  return lineage;
}
