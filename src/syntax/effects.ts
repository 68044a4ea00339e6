/** Whether an expression of the user's may be repeated or moved. */
import type * as t from '@babel/types';
import { forEachChild, isFunction, unwrap } from './ast.ts';

/** Whether reading the expression twice in a row is the same as reading it once. */
export function isRepeatable(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (node.type !== 'MemberExpression')
    return node.type === 'Identifier' || /^(String|Numeric|Boolean|Null)Literal$/.test(node.type);
  const { object, property, computed } = node;
  return (
    object.type === 'ThisExpression' &&
    !computed &&
    property.type === 'Identifier' &&
    property.name === 'props'
  );
}

/** Whether evaluating `node` evaluates a node of one of these types. */
function evaluates(node: t.Node, types: RegExp): boolean {
  let found = types.test(node.type);
  if (!isFunction(node)) forEachChild(node, (child) => (found ||= evaluates(child, types)));
  return found;
}

export const hasEffect = (node: t.Node): boolean =>
  evaluates(node, /^(Call|OptionalCall|New|TaggedTemplate|Update|Assignment|Await|Yield)Expression$/);

export const suspends = (node: t.Node): boolean => evaluates(node, /^(Await|Yield)Expression$/);

/** Whether the expression takes its type from the prop that it is given to, and would lose it elsewhere. */
export function needsContextualType(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].some(needsContextualType);
  if (node.type === 'LogicalExpression') return [node.left, node.right].some(needsContextualType);
  return isFunction(node) || /^(Object|Array)Expression$|^(String|Numeric|Boolean)Literal$/.test(node.type);
}
