/** Reading and rewriting another tool's control-flow tags. All of it runs inside an attempt. */
import type * as t from '@babel/types';
import type { TagName } from '../../../compiler/index.ts';
import { isFunction, unwrap } from '../../../syntax/ast.ts';
import { jsxName, writtenValue } from '../../../syntax/jsx.ts';
import type { Migration } from './migration.ts';
import { findAttribute } from './nodes.ts';

export const tagName = (element: t.JSXElement): string => jsxName(element.openingElement.name);

export const isNamed = (node: t.Node | undefined, name: string): boolean =>
  node?.type === 'JSXElement' && tagName(node) === name;

export function allowAttributes(migration: Migration, element: t.JSXElement, allowed: string[]): void {
  for (const entry of element.openingElement.attributes) {
    const name = entry.type === 'JSXAttribute' ? jsxName(entry.name) : 'a spread';
    if (!allowed.includes(name))
      migration.refuse(entry, `<${tagName(element)}> does not take ${name}. Remove it.`);
  }
}

/** The attribute, which must be there with an expression in braces. */
export function requireExpression(
  migration: Migration,
  element: t.JSXElement,
  name: string,
): { attribute: t.JSXAttribute; value: t.Expression } {
  const attribute = findAttribute(element, name);
  const value = attribute?.value?.type === 'JSXExpressionContainer' && writtenValue(attribute);
  if (attribute && value) return { attribute, value };
  return migration.refuse(attribute ?? element, `<${tagName(element)}> needs ${name}={…}.`);
}

/** Makes the element one of our branches. `test` names the attribute that becomes its `when`. */
export function convertBranch(
  migration: Migration,
  element: t.JSXElement,
  tag: TagName,
  test?: string,
): void {
  for (const child of element.children) {
    if (child.type !== 'JSXExpressionContainer' || !isFunction(unwrap(child.expression))) continue;
    migration.refuse(
      child,
      `Our <${tag}> would call this function instead of passing it on. Write a ternary.`,
    );
  }
  if (test) migration.replace(requireExpression(migration, element, test).attribute.name, 'when');
  migration.renameTag(element, migration.tag(tag));
}
