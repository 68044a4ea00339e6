/**
 * Turns expressions into destructuring patterns. In `x-for={{ id } in rows}` the parser reads `{ id }` as an object,
 * but the output needs it as a parameter. The compiler has already checked that it is valid as one.
 */
import type * as t from '@babel/types';
import { endOf, startOf } from '../syntax/ranges.ts';

function partsOf(node: t.Node): (t.Node | null)[] {
  if (node.type === 'ArrayExpression') return node.elements;
  if (node.type === 'ObjectExpression') return node.properties;
  if (node.type === 'ObjectProperty') return [node.value];
  return node.type === 'SpreadElement' ? [node.argument] : [];
}

/** The offsets of the parentheses around defaults, as in `[(a = 1)]`: an expression may have them, a pattern not. */
export function parenthesesInPattern(source: string, pattern: t.Node): number[] {
  return partsOf(pattern).flatMap((part) => {
    if (!part?.extra?.parenthesized) return part ? parenthesesInPattern(source, part) : [];
    const offsets: number[] = [];
    const token = /\/\/.*|\/\*[^]*?\*\/|[()]/g;
    token.lastIndex = part.extra.parenStart as number;
    for (let depth = 0, match = token.exec(source); match; match = token.exec(source)) {
      if (match.index >= startOf(part) && match.index < endOf(part)) token.lastIndex = endOf(part);
      else if (match[0].length === 1) {
        offsets.push(match.index);
        depth += match[0] === '(' ? 1 : -1;
        if (depth === 0) break;
      }
    }
    return offsets;
  });
}

const PATTERN_TYPES: Record<string, string> = {
  ObjectExpression: 'ObjectPattern',
  ArrayExpression: 'ArrayPattern',
  SpreadElement: 'RestElement',
  AssignmentExpression: 'AssignmentPattern',
};

/** Changes the nodes' types in place. */
export function convertToPattern(node: t.Node | null): void {
  if (!node) return;
  partsOf(node).forEach(convertToPattern);
  if (node.extra) node.extra.parenthesized = false;
  (node as { type: string }).type = PATTERN_TYPES[node.type] ?? node.type;
}
