/** The compiler and ESLint each parse the file, so their nodes meet by position. */
import type { AST, Rule, SourceCode } from 'eslint';
import { contains, endOf, type Range, type Span, startOf } from '../../../syntax/ranges.ts';

export type Ranged = Range | { range?: AST.Range };

export const rangeOf = (node: Ranged): AST.Range =>
  ('range' in node && node.range) || [startOf(node as Range), endOf(node as Range)];

function spanOfRanged(node: Ranged): Span {
  const [start, end] = rangeOf(node);
  return { start, end };
}

/** `contains` for a mix of ESLint's nodes and the compiler's. */
export const covers = (outer: Ranged, inner: Ranged): boolean =>
  contains(spanOfRanged(outer), spanOfRanged(inner));

/** The smallest of ESLint's nodes that covers one of the compiler's. */
export function nodeAt(sourceCode: SourceCode, place: Range): Rule.Node {
  let node = (sourceCode.getNodeByRangeIndex(startOf(place)) ?? sourceCode.ast) as Rule.Node;
  while (node.parent && !covers(node, place)) node = node.parent;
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
