/** Reads a `.map` that x-for can stand for. */
import type * as t from '@babel/types';
import { UNARY } from '../../emit/text/precedence.ts';
import {
  constantOf,
  haveSameShape,
  isFunction,
  isMember,
  lastName,
  type Path,
  spell,
} from '../../syntax/ast.ts';
import { hasEffect } from '../../syntax/effects.ts';
import { isTypeScript } from '../../syntax/extensions.ts';
import { findAttribute, isJsx, variableName, writtenValue } from '../../syntax/jsx.ts';
import { allPaths, pathTo } from '../paths.ts';
import { join, operand, type Text, text } from '../text.ts';
import type { PlainFile } from './file.ts';
import { isOnly } from './kinds.ts';
import { type Part } from './parts.ts';
import { isRendered } from './places.ts';
import type { Reason } from './reasons.ts';
import { readRow } from './rows.ts';
import { soleExpression } from './state.ts';
import { kindsOf } from './values.ts';

export interface ListCall {
  source: Path;
  callback: Path<t.Function>;
  /** A second argument is the callback's `this`. */
  isPlain: boolean;
}

/** Reads `source.method((…) => …)`. */
export function readListCall(path: Path, method: string): ListCall | undefined {
  const { node } = path;
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return undefined;
  const {
    callee,
    arguments: [callback, second],
  } = node;
  if (!isMember(callee) || lastName(callee) !== method || !callback || !isFunction(callback))
    return undefined;
  return {
    source: pathTo(pathTo(path, callee), callee.object),
    callback: pathTo(path, callback),
    isPlain: !second && !node.optional && !hasTypes(node) && callee.object.type !== 'Super',
  };
}

/** With `mayFilter`, a `.filter` before the `.map` may become an x-if. */
export function readLoop(plain: PlainFile, path: Path, mayFilter: boolean): Part | Reason {
  const call = readListCall(path, 'map');
  if (!call) return 'callback';
  const chain = readRow(plain, call.callback);
  if (typeof chain === 'string') return chain;
  const { params } = call.callback.node;
  if (!hasPlainParameters(call) || params.length > 2 || (params[1] && params[1].type !== 'Identifier'))
    return 'parameters';

  const { constants } = chain;
  const [branch, other] = chain.branches;
  const row = branch?.body ?? chain.otherwise;
  if (row?.node.type === 'JSXFragment') return 'key';
  if (row?.node.type !== 'JSXElement' || other || (branch && chain.otherwise)) return 'callback';
  // With no key x-for would add one, and hide React's warning that it is missing.
  const key = findAttribute(row.node.openingElement, 'key');
  const keyValue = key && writtenValue(key);
  if (!keyValue || constantOf(keyValue) !== undefined) return 'key';
  // A model would write to the list's row, and no longer call the setter that is named after its value.
  if (allPaths(row).some(({ node }) => plain.file.findUse(node, 'model'))) return 'directive';

  const kinds = kindsOf(plain, call.source);
  if (!isOnly(kinds, 'array', 'nothing', 'unknown')) return 'not-array';
  // If the code has `list?.map`, the list counts as possibly missing, whatever its type says.
  const mayBeMissing = path.node.type === 'OptionalCallExpression';
  const isAlike = isRendered(plain, path);
  if ((mayBeMissing || chain.changesNothing) && !isAlike) return 'nothing';
  if (mayBeMissing && needsNarrowing(plain, path.node, call.callback)) return 'narrowing';

  const evaluated = [row.node, ...constants.map(({ value }) => value.node)];
  const filter =
    mayFilter && isAlike && !branch && !evaluated.some(hasEffect) ? readFilter(plain, call) : undefined;
  const test = branch?.test ?? filter?.test;
  const aliases = params.length > 1 ? text`(${join(params, ', ')})` : params;
  const names = constants.map(({ id, value }) => text`${id}: ${operand(value.node)}`);
  const directives = [
    { name: 'for', value: text`${aliases} in ${operand((filter ?? call).source.node, UNARY)}` },
    ...(test ? [{ name: 'if', value: test }] : []),
    ...(names.length > 0 ? [{ name: 'let', value: text`{ ${join(names, ', ')} }` }] : []),
  ];
  return { element: row.node, directives, isUncertain: kinds.includes('unknown') };
}

const hasTypes = (node: t.Node): boolean =>
  ['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType'].some(
    (key) => node[key as keyof t.Node],
  );

/** Whether the parameters can be aliases, and the body can do without a function of its own. */
function hasPlainParameters({ callback, isPlain }: ListCall): boolean {
  const { node } = callback;
  const isAlias = (parameter: t.Node): boolean =>
    parameter.type !== 'RestElement' &&
    !hasTypes(parameter) &&
    !('optional' in parameter && parameter.optional) &&
    allPaths(pathTo(callback, parameter)).every((part) => part.node.type !== 'AssignmentPattern');
  const usesOwnBindings = (path: Path): boolean =>
    /^(ThisExpression|MetaProperty)$/.test(path.node.type) ||
    (path.key === 'id' && path.parent === callback) ||
    /^(arguments|eval|this)$/.test(variableName(path) ?? '');
  if (!isPlain || hasTypes(node) || node.params.length === 0 || !node.params.every(isAlias)) return false;
  return node.type === 'ArrowFunctionExpression' || !allPaths(callback).some(usesOwnBindings);
}

/** In `user?.posts.map(() => user.name)` the callback knows that there is a user. The rows of an x-for would not. */
function needsNarrowing({ file }: PlainFile, chain: t.Node, callback: Path): boolean {
  const nameOf = (node: t.Node): string | undefined => spell(node)?.replaceAll('?', '');
  const narrowed = new Set<string | undefined>();
  for (let node = chain; 'optional' in node && ('callee' in node || 'object' in node);) {
    const inner: t.Node = 'callee' in node ? node.callee : node.object;
    if (node.optional) narrowed.add(nameOf(inner));
    node = inner;
  }
  narrowed.delete(undefined);
  return (
    isTypeScript(file.filename ?? '') && allPaths(callback).some(({ node }) => narrowed.has(nameOf(node)))
  );
}

/**
 * `list.filter((a) => test).map((a) => …)`. An x-if runs between the rows and leaves the indexes as they were, so
 * neither the test nor the rows may have effects, and the rows no index. Any other filter stays in the source of the loop.
 */
function readFilter(plain: PlainFile, map: ListCall): { source: Path; test: Text } | undefined {
  const filter = readListCall(map.source, 'filter');
  const test = filter && soleExpression(filter.callback, 'ReturnStatement');
  if (!filter || !test || hasEffect(test.node) || !hasPlainParameters(filter)) return undefined;
  const { params } = map.callback.node;
  if (params.length > 1 || !haveSameShape(params, filter.callback.node.params)) return undefined;
  const isDense = isOnly(kindsOf(plain, filter.source), 'array', 'nothing');
  return isDense ? { source: filter.source, test: operand(test.node) } : undefined;
}

/** `list.length > 0 ? list.map(…) : <Empty />`, either way round. */
export function readLoopOrEmpty(plain: PlainFile, path: Path): Part[] | undefined {
  const { node } = path;
  if (node.type !== 'ConditionalExpression') return undefined;
  const { length, hasItems } = readLengthTest(node.test);
  const [rows, empty] = hasItems ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
  const call = readListCall(pathTo(path, rows), 'map');
  if (!call || !isJsx(empty) || !isMember(length) || lastName(length) !== 'length') return undefined;
  const list = spell(length.object);
  if (!list || list !== spell(call.source.node) || needsNarrowing(plain, length, call.callback))
    return undefined;
  const loop = readLoop(plain, pathTo(path, rows), false);
  return typeof loop === 'string' ? undefined : [loop, { element: empty, directives: [{ name: 'empty' }] }];
}

/** Takes `length > 0`, `!length` and the like apart. `hasItems` is what the test says when it is true. */
function readLengthTest(test: t.Node): { length: t.Node; hasItems: boolean } {
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const { length, hasItems } = readLengthTest(test.argument);
    return { length, hasItems: !hasItems };
  }
  if (test.type !== 'BinaryExpression' || spell(test.right) !== '0') return { length: test, hasItems: true };
  // `list?.length === 0` is false for a missing list, which x-empty takes for an empty one.
  const isExact = /^[=!]==?$/.test(test.operator) && test.left.type === 'MemberExpression';
  const length = isExact || test.operator === '>' ? test.left : test;
  return { length, hasItems: !test.operator.startsWith('=') };
}
