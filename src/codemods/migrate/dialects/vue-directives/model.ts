import type * as t from '@babel/types';
import { allPaths } from '../../../../rewrite/paths.ts';
import { constantOf } from '../../../../syntax/ast.ts';
import { domTag, writtenValue } from '../../../../syntax/jsx.ts';
import type { ElementPath, Migration } from '../../toolkit/migration.ts';
import { findAttribute } from '../../toolkit/nodes.ts';
import { readMember } from './member.ts';

export function convertModel(
  migration: Migration,
  path: ElementPath,
  attribute: t.JSXAttribute,
  written: string[],
): void {
  const keys = readMember(migration, path, attribute);
  const tag = domTag(path.node) ?? '';
  if (!/^(input|textarea|select)$/.test(tag))
    migration.refuse(attribute, 'vModel is converted only on <input>, <textarea> and <select>.');

  const modifiers = new Set(written);
  const unknown = written.find((modifier) => !/^(lazy|trim|number)$/.test(modifier));
  if (unknown !== undefined) migration.refuse(attribute, `vModel has no modifier $${unknown}.`);
  const types = typesOf(valueOf(path.node, 'type'));
  if (types.includes('checkbox') && modifiers.has('number'))
    migration.refuse(attribute, 'On a checkbox $number stores 0 or 1, and x-model stores a boolean.');
  // A choice is complete at once, so $lazy did nothing there.
  if (tag === 'select' || types.includes('checkbox') || types.includes('radio')) modifiers.delete('lazy');

  const target = ['this.state', ...keys].join('.');
  const staysText = tag === 'select' ? hasTextOptions(path) : types.every(isTextType);
  if (staysText || modifiers.has('number') || findAttribute(path.node, 'value')) {
    const name = [migration.directive('model'), ...modifiers].join('_');
    return migration.replace(attribute, `${name}={${target}}`);
  }

  // x-model would store a number or the option's own value, where vModel stores the DOM's string.
  const value = `event.target.value${modifiers.has('trim') ? '.trim()' : ''}`;
  const write = `(event) => this.setState({ ${updateOf('this.state', keys, value)} })`;
  migration.replace(attribute, `value={${target}} ${migration.directive('on')}:change={${write}}`);
}

function valueOf(element: t.JSXElement, name: string): t.Node | undefined {
  const attribute = findAttribute(element, name);
  return attribute && writtenValue(attribute);
}

/** The values that a `type` may have, with `undefined` for one that the code does not show. */
function typesOf(node: t.Node | undefined): (string | undefined)[] {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(typesOf);
  return node ? [constantOf(node)?.toString()] : [];
}

const isTextType = (type: string | undefined): boolean => !!type && type !== 'number' && type !== 'range';

function hasTextOptions(select: ElementPath): boolean {
  // A single string could not hold several choices.
  if (findAttribute(select.node, 'multiple')) return true;
  return allPaths(select).every(({ node }) => {
    const value = node.type === 'JSXElement' && domTag(node) === 'option' && valueOf(node, 'value');
    return !value || value.type === 'StringLiteral' || value.type === 'TemplateLiteral';
  });
}

function updateOf(parent: string, [key, ...rest]: string[], value: string): string {
  const path = `${parent}.${key}`;
  return `${key}: ${rest.length === 0 ? value : `{ ...${path}, ${updateOf(path, rest, value)} }`}`;
}
