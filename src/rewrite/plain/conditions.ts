/** Reads ternaries and `&&` that x-if can stand for. */
import type * as t from '@babel/types';
import { UNARY } from '../../emit/text/precedence.ts';
import type { Path } from '../../syntax/ast.ts';
import { pathTo } from '../paths.ts';
import { operand, type Text } from '../text.ts';
import type { PlainFile } from './file.ts';
import { isOnly } from './kinds.ts';
import { isRendered } from './places.ts';
import type { Reason } from './reasons.ts';
import { kindsOf } from './values.ts';

export interface Chain {
  branches: { test: Text; body: Path }[];
  otherwise?: Path;
  /** With no branch taken it gives `false` or `undefined`, where x-if gives `null`. */
  changesNothing: boolean;
}

export const isCondition = (node: t.Node): node is t.ConditionalExpression | t.LogicalExpression =>
  node.type === 'ConditionalExpression' || (node.type === 'LogicalExpression' && node.operator === '&&');

/** `place` is the expression through which the value reaches other code: for a row, its loop. */
export function readChain(plain: PlainFile, path: Path, place = path): Chain | Reason {
  const { node } = path;
  if (!isCondition(node)) {
    const isEmpty = isNothing(plain, path);
    return {
      branches: [],
      otherwise: isEmpty ? undefined : path,
      changesNothing: isEmpty && node.type !== 'NullLiteral',
    };
  }
  if (node.type === 'LogicalExpression') {
    const branch = { test: operand(node.left), body: pathTo(path, node.right) };
    const reason = checkTest(plain, pathTo(path, node.left));
    // React shows nothing for "", but a component could find it among its children.
    const isAlike = !reason || (reason === 'string' && isRendered(plain, place));
    return isAlike ? { branches: [branch], changesNothing: true } : reason;
  }
  const [body, rest] = [pathTo(path, node.consequent), pathTo(path, node.alternate)];
  const isFlipped = isNothing(plain, body) && !isCondition(rest.node);
  const branch = isFlipped ? { test: negate(node.test), body: rest } : { test: operand(node.test), body };
  const chain = readChain(plain, isFlipped ? body : rest, place);
  return typeof chain === 'string' ? chain : { ...chain, branches: [branch, ...chain.branches] };
}

/** `test && <A />` gives a falsy test itself, so that must be one that renders nothing. */
export function checkTest(plain: PlainFile, test: Path): Reason | undefined {
  const kinds = kindsOf(plain, test);
  if (isOnly(kinds, 'nothing', 'boolean', 'text', 'array', 'sparse', 'other')) return undefined;
  if (kinds.includes('number')) return 'number';
  if (kinds.includes('node')) return 'node';
  return kinds.includes('unknown') ? 'unknown-test' : 'string';
}

export function isNothing({ file }: PlainFile, path: Path): boolean {
  const { node } = path;
  if (node.type === 'Identifier') return node.name === 'undefined' && !file.scopes.resolve(node.name, path);
  return node.type === 'NullLiteral' || (node.type === 'BooleanLiteral' && !node.value);
}

export function negate(test: t.Node): Text {
  if (test.type === 'UnaryExpression' && test.operator === '!') return operand(test.argument);
  if (test.type !== 'BinaryExpression' || !/^[=!]==?$/.test(test.operator))
    return ['!', operand(test, UNARY)];
  const opposite = (test.operator.startsWith('=') ? '!' : '=') + test.operator.slice(1);
  return [operand(test.left, UNARY), ` ${opposite} `, operand(test.right, UNARY)];
}
