/** Reads `(item, index) in source`, which the parser has read as an ordinary expression. */
import type * as t from '@babel/types';
import { childPath, type Path, unwrap, wrapped } from '../../../syntax/ast.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import { hasEmptyFallback } from '../../../syntax/trace.ts';
import { parameterList } from '../../../syntax/patterns.ts';

export interface LoopHeader {
  aliases: t.Node[];
  /** The `in` expression, which may be only a part of the value: `item in list ?? []` is `(item in list) ?? []`. */
  operator: Path<t.BinaryExpression>;
  /** The expression whose items the aliases are, for x-model. */
  collection: t.Node;
}

/** The operand that an expression's text starts with, for the operators that bind no tighter than `in`. */
function firstOperand(node: t.Node): [t.Node, string] | undefined {
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') return [node.left, 'left'];
  if (node.type === 'ConditionalExpression') return [node.test, 'test'];
  const inner = wrapped(node);
  return inner && [inner, 'expression'];
}

export function readLoopHeader({ value, path: attribute }: DirectiveUse): LoopHeader | undefined {
  if (!value) return undefined;
  let operator: LoopHeader['operator'] | undefined;
  // `item in list ?? []` parses as `(item in list) ?? []`. So the loop's `in` is the deepest one along the left
  // operands.
  for (let path: Path | undefined = childPath(attribute, value); path;) {
    const { node }: Path = path;
    if (node.type === 'BinaryExpression' && node.operator === 'in') operator = path as LoopHeader['operator'];
    const operand = firstOperand(node);
    path = operand && childPath(path, ...operand);
  }
  if (!operator) return undefined;

  let collection = unwrap(value);
  while (hasEmptyFallback(collection)) collection = unwrap(collection.left);
  if (collection === operator.node) collection = operator.node.right;
  return { aliases: parameterList(operator.node.left), operator, collection };
}
