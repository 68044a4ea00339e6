/**
 * Works out what kind of value an expression can have. If that is known, the migration can write short code; otherwise
 * it writes code that handles every case.
 */
import type * as t from '@babel/types';
import { forEachChild, isFunction, isMember, type Path, unwrap } from '../../../../syntax/ast.ts';
import { variableName } from '../../../../syntax/jsx.ts';
import { reactExport } from '../../../../syntax/trace.ts';
import type { Binding } from '../../../../syntax/scope.ts';
import type { Migration } from '../../toolkit/migration.ts';

/** `data` is anything but a function or `undefined`. */
type Kind = 'data' | 'function' | 'undefined' | 'unknown';

const DATA = /Literal$|^JSX(Element|Fragment)$|^(Array|Object|Binary|Update)Expression$/;

function kindsOf(migration: Migration, expression: t.Node, at: Path, seen: Binding[] = []): Kind[] {
  const node = unwrap(expression);
  const of = (part: t.Node): Kind[] => kindsOf(migration, part, at, seen);
  if (isFunction(node)) return ['function'];
  if (DATA.test(node.type)) return ['data'];
  switch (node.type) {
    case 'UnaryExpression':
      return [node.operator === 'void' ? 'undefined' : 'data'];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(of);
    case 'LogicalExpression': {
      // `a && b` gives `a` only if it is falsy, so never a function. `a || b` and `a ?? b` never give `a` when it is
      // undefined.
      const [impossible, rest]: [Kind, Kind] =
        node.operator === '&&' ? ['function', 'undefined'] : ['undefined', 'function'];
      const left = of(node.left).flatMap((kind): Kind[] => (kind === 'unknown' ? ['data', rest] : [kind]));
      return [...left.filter((kind) => kind !== impossible), ...of(node.right)];
    }
    case 'CallExpression': {
      const callee = migration.external(node.callee, at);
      const isCast = callee && !callee.source && /^(Boolean|Number|String)$/.test(callee.names.join('.'));
      return [isCast ? 'data' : 'unknown'];
    }
    case 'Identifier': {
      const binding = migration.scopes.resolve(node.name, at);
      if (!binding || seen.includes(binding) || migration.scopes.isReassigned(binding)) return ['unknown'];
      if (binding.kind === 'other' && binding.path.node.type === 'FunctionDeclaration') return ['function'];
      if (binding.kind !== 'const' || !binding.init) return ['unknown'];
      const values =
        binding.steps.length === 0 ? [[binding.init, binding.path] as const] : statesOf(migration, binding);
      return (
        values?.flatMap(([value, path]) => kindsOf(migration, value, path, [...seen, binding])) ?? ['unknown']
      );
    }
    default:
      return ['unknown'];
  }
}

/** Every value that the state of a `useState` is given, unless its setter is handed elsewhere. */
function statesOf(migration: Migration, { id, init, path }: Binding): [t.Node, Path][] | undefined {
  const pattern = (path.node as t.VariableDeclarator).id;
  if (pattern.type !== 'ArrayPattern' || pattern.elements[0] !== id || init?.type !== 'CallExpression')
    return undefined;
  if (reactExport(migration.external(init.callee, path), 'React') !== 'useState') return undefined;
  const setter = pattern.elements[1];
  if (setter && setter.type !== 'Identifier') return undefined;

  const calls: [t.Node | undefined, Path][] = [[init, path]];
  for (const use of migration.paths) {
    if (!setter || use.node === setter || variableName(use) !== setter.name) continue;
    if (migration.scopes.resolve(setter.name, use)?.id !== setter) continue;
    calls.push([use.key === 'callee' ? use.parent?.node : undefined, use]);
  }
  const states: [t.Node, Path][] = [];
  for (const [call, at] of calls) {
    const value = call?.type === 'CallExpression' ? call.arguments[0] : undefined;
    if (!value) return undefined;
    if (!isFunction(value)) states.push([value, at]);
    else states.push([value.body, { node: value, parent: at, key: '', index: -1 }]);
  }
  return states;
}

export const isDefined = (migration: Migration, node: t.Node, at: Path): boolean =>
  kindsOf(migration, node, at).every((kind) => kind === 'data' || kind === 'function');

/** Whether a value is a function, or `undefined` if only running the code can tell. */
export function isCallable(migration: Migration, node: t.Node, at: Path): boolean | undefined {
  const kinds = kindsOf(migration, node, at);
  if (kinds.every((kind) => kind === 'function')) return true;
  return kinds.every((kind) => kind === 'data' || kind === 'undefined') ? false : undefined;
}

/** A name or a chain of properties, which may be read twice. */
export function isPath(node: t.Node): boolean {
  if (isMember(node)) return !node.computed && isPath(node.object);
  return node.type === 'Identifier' || node.type === 'ThisExpression';
}

/** The parts of an expression that run when it does, so not those in its functions. */
export function evaluatedIn(root: t.Node): t.Node[] {
  const nodes = [root];
  for (const node of nodes) if (!isFunction(node)) forEachChild(node, (child) => nodes.push(child));
  return nodes;
}

const EFFECTS = /^((Optional)?Call|New|TaggedTemplate|Assignment|Update|Await|Yield)Expression$/;

/** Whether it matters how often the code runs. */
export const hasEffects = (node: t.Node): boolean => evaluatedIn(node).some(({ type }) => EFFECTS.test(type));

/** An arrow function whose body can stand in for a call to it. */
export const isExpressionArrow = (node: t.Node): node is t.ArrowFunctionExpression =>
  node.type === 'ArrowFunctionExpression' &&
  !node.async &&
  !node.typeParameters &&
  node.body.type !== 'BlockStatement';
