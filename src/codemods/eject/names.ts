/**
 * Shortens generated parameter names. The compiler picks names that occur nowhere in the file, but a parameter only has
 * to differ from the names around and inside its own function.
 */
import type * as t from '@babel/types';
import { closest, isPropertyName, type Path } from '../../syntax/ast.ts';
import type { TextEdit } from '../../syntax/ranges.ts';
import type { Scopes } from '../../syntax/scope.ts';
import { replace, walk } from './tracked-text.ts';

type Variable = t.Identifier | t.JSXIdentifier;

function variablesIn(root: Path): Variable[] {
  const variables: Variable[] = [];
  walk(root, ({ node, parent, key }) => {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
    if (parent && parent.node.type !== 'JSXAttribute' && !isPropertyName(parent.node, key))
      variables.push(node);
  });
  return variables;
}

/** Turns `event2` into `event` wherever that captures and shadows nothing. */
export function simplifyNames(root: Path, scopes: Scopes, generated: ReadonlySet<string>): TextEdit[] {
  const renamed = new Map<Variable, string>();
  const nameOf = (node: Variable): string => renamed.get(node) ?? node.name;
  const declares = ({ node }: Path, name: string): boolean =>
    node.type === 'ArrowFunctionExpression' &&
    node.params.some((each) => each.type === 'Identifier' && nameOf(each) === name);

  walk(root, (path) => {
    if (path.node.type !== 'ArrowFunctionExpression') return;
    for (const parameter of path.node.params) {
      if (parameter.type !== 'Identifier' || !generated.has(parameter.name) || renamed.has(parameter))
        continue;
      const plain = parameter.name.replace(/\d+$/, '');
      if (plain === parameter.name || scopes.resolve(plain, path)) continue;
      const variables = variablesIn(path);
      if (variables.some((each) => nameOf(each) === plain) || closest(path, (each) => declares(each, plain)))
        continue;
      for (const each of variables) if (each.name === parameter.name) renamed.set(each, plain);
    }
  });
  return [...renamed].map(([node, name]) => replace(node, name));
}
