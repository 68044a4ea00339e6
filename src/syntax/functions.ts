/** What React's conventions say about a function. */
import type * as t from '@babel/types';
import { childPath, closest, forEachChild, isFunction, lastName, type Path, unwrap, wrapped } from './ast.ts';
import type { Binding } from './scope.ts';

export const isHookName = (name: string | undefined): name is string => /^use[A-Z0-9]/.test(name ?? '');

/** These return a component that takes the props of their first argument. */
export const isComponentWrapper = (node: t.Node): node is t.CallExpression =>
  node.type === 'CallExpression' && /^(memo|forwardRef|observer)$/.test(lastName(node.callee) ?? '');

/** The name that a function has or is assigned to, also through `memo(…)` and its like. */
export function nameOf({ node, parent }: Path): string | undefined {
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  const isPassedOn =
    parent &&
    (parent.node.type === 'VariableDeclarator' || wrapped(parent.node) || isComponentWrapper(parent.node));
  return isPassedOn ? nameOf(parent) : undefined;
}

export function isComponent(fn: Path): boolean {
  const holder = fn.parent?.node;
  if (!holder || !isFunction(fn.node) || fn.node.async) return false;
  const name = nameOf(fn);
  return (
    isComponentWrapper(holder) || (name ? /^[A-Z]/.test(name) : holder.type === 'ExportDefaultDeclaration')
  );
}

export const mayCallHooks = (fn: Path): boolean => isComponent(fn) || isHookName(nameOf(fn));

export const functionAround = (path: Path | undefined): Path<t.Function> | undefined =>
  closest(path, ({ node }) => isFunction(node)) as Path<t.Function> | undefined;

/** The function whose parameter or local variable this is. */
export const ownerOf = ({ kind, path }: Binding): Path<t.Function> | undefined =>
  functionAround(kind === 'parameter' ? path : path.parent);

/** The expressions that a function returns. A bare `return` stands for itself. */
export function resultsOf(fn: Path<t.Function>): Path[] {
  const body = childPath(fn, fn.node.body);
  if (unwrap(body.node).type !== 'BlockStatement') return [body];
  const results: Path[] = [];
  (function visit(path: Path): void {
    const { node } = path;
    if (node.type === 'ReturnStatement') results.push(childPath(path, node.argument ?? node));
    else if (!isFunction(node)) forEachChild(node, (child) => visit(childPath(path, child)));
  })(body);
  return results;
}
