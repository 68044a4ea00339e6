/** `useClassName`, and the dependencies that it shares with the `className` prop. */
import type * as t from '@babel/types';
import { operand, text } from '../../../../rewrite/text.ts';
import { haveSameShape, isMember, type Path, staticKey, unwrap } from '../../../../syntax/ast.ts';
import type { Migration } from '../../toolkit/migration.ts';
import { exportOf } from './exports.ts';
import { hasEffects } from './values.ts';

export function convertHook(migration: Migration, call: t.CallExpression, path: Path): void {
  const [classes, dependencies, extra] = call.arguments;
  if (extra || call.arguments.some(({ type }) => type === 'SpreadElement'))
    migration.refuse(call, 'useClassName takes the classes and their dependencies, with no spread.');
  const classNames = migration.imported(migration.options.runtime, 'classNames');
  if (!classes || !dependencies) return migration.replace(call.callee, classNames);

  const names = text`${classNames}(${operand(classes)})`;
  const memo = text`${migration.imported('react', 'useMemo')}(() => ${names}, ${operand(dependencies)})`;
  migration.replace(call, isAlwaysCurrent(migration, classes, dependencies, path) ? names : memo);
}

/** A call of `useClassName` that is no hook once it is converted. */
export function isPlainClassCall(migration: Migration, call: t.CallExpression, at: Path): boolean {
  const [classes, dependencies] = call.arguments;
  if (exportOf(migration, call.callee, at) !== 'useClassName') return false;
  return !classes || !dependencies || isAlwaysCurrent(migration, classes, dependencies, at);
}

/**
 * Whether the dependency array lists everything that the classes read. If so, the memo never returns a stale value, and
 * can be dropped.
 */
export function isAlwaysCurrent(
  migration: Migration,
  classes: t.Node,
  dependencies: t.Node,
  at: Path,
): boolean {
  const list = unwrap(dependencies);
  if (list.type !== 'ArrayExpression' || hasEffects(list)) return false;

  const isListed = (part: t.Node | null): boolean => {
    const node = part && unwrap(part);
    if (!node || list.elements.some((each) => each && haveSameShape(unwrap(each), node))) return true;
    if (isMember(node)) {
      // A ref changes without its holder changing.
      const isRef = staticKey(node.property, node.computed) === 'current';
      return !isRef && isListed(node.object) && (!node.computed || isListed(node.property));
    }
    switch (node.type) {
      case 'Identifier': {
        const binding = migration.scopes.resolve(node.name, at);
        const holder = binding?.path.parent?.parent?.node.type ?? '';
        if (binding?.kind === 'const') return holder === 'Program' || holder === 'ExportNamedDeclaration';
        return binding ? binding.kind === 'import' : node.name === 'undefined';
      }
      case 'ArrayExpression':
        return node.elements.every(isListed);
      case 'ObjectExpression':
        return node.properties.every(isListed);
      case 'ObjectProperty':
        return isListed(node.value) && (!node.computed || isListed(node.key));
      case 'TemplateLiteral':
        return node.expressions.every(isListed);
      case 'SpreadElement':
      case 'UnaryExpression':
        return isListed(node.argument);
      case 'BinaryExpression':
      case 'LogicalExpression':
        return isListed(node.left) && isListed(node.right);
      case 'ConditionalExpression':
        return [node.test, node.consequent, node.alternate].every(isListed);
      default:
        return node.type.endsWith('Literal');
    }
  };
  return isListed(classes);
}
