/** Reads the block of a loop's callback: an early return that x-if can stand for, constants for x-let, and the row. */
import type * as t from '@babel/types';
import { isFunction, type Path } from '../../syntax/ast.ts';
import { pathTo } from '../paths.ts';
import { type Chain, isCondition, isNothing, negate, readChain } from './conditions.ts';
import { type Constant, mayDifferInType, mentions } from './constants.ts';
import type { PlainFile } from './file.ts';
import { commentsBetween } from './parts.ts';
import type { Reason } from './reasons.ts';
import { bodyOf, soleExpression } from './state.ts';

export interface Row extends Chain {
  constants: Constant[];
}

export function readRow(plain: PlainFile, callback: Path<t.Function>): Row | Reason {
  const sole = soleExpression(callback, 'ReturnStatement');
  const chain = sole && readChain(plain, sole, callback.parent);
  if (chain) return typeof chain === 'string' ? chain : { ...chain, constants: [] };

  const statements = bodyOf(callback);
  if (!Array.isArray(statements)) return 'callback';
  const guard = statements[0] && readGuard(plain, statements[0]);
  const last = statements.at(-1);
  const result = last?.node.type === 'ReturnStatement' && last.node.argument;
  const declared = statements.slice(guard ? 1 : 0, -1).flatMap(constantsOf);
  const constants = declared.filter((each) => each !== undefined);
  if (!last || !result || isCondition(result) || constants.length < declared.length) return 'callback';

  const element = pathTo(last, result);
  const earlier = [...constants.map(({ value }) => value), ...(guard ? [guard.test] : [])];
  const kept = [element, ...earlier].map(({ node }) => node);
  // A comment on a statement would end up far from it.
  const hasComment = commentsBetween(plain, callback.node.body, kept).length > 0;
  if (hasComment || mentions(earlier, constants)) return 'callback';
  if (constants.some((each) => mayDifferInType(plain, each, element))) return 'let-types';
  if (!guard) return { branches: [], otherwise: element, changesNothing: false, constants };
  const branch = { test: negate(guard.test.node), body: element };
  return { branches: [branch], changesNothing: !guard.givesNull, constants };
}

/** `if (test) return null;` */
function readGuard(plain: PlainFile, path: Path): { test: Path; givesNull: boolean } | undefined {
  const { node } = path;
  if (node.type !== 'IfStatement' || node.alternate) return undefined;
  const [only, other] = node.consequent.type === 'BlockStatement' ? node.consequent.body : [node.consequent];
  if (only?.type !== 'ReturnStatement' || other) return undefined;
  if (only.argument && !isNothing(plain, pathTo(path, only.argument))) return undefined;
  return { test: pathTo(path, node.test), givesNull: only.argument?.type === 'NullLiteral' };
}

/** `undefined` marks what x-let cannot hold. A function would lose its name there. */
function constantsOf(path: Path): (Constant | undefined)[] {
  if (path.node.type !== 'VariableDeclaration' || path.node.kind !== 'const') return [undefined];
  return path.node.declarations.map((declarator) => {
    const { id, init } = declarator;
    const isPlain = id.type === 'Identifier' && !id.typeAnnotation && init && !isFunction(init);
    return isPlain && init.type !== 'ClassExpression'
      ? { id, value: pathTo(pathTo(path, declarator), init) }
      : undefined;
  });
}
