/** babel-preset-react-vue-directives. */
import { parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { isBlank, jsxName } from '../../../../syntax/jsx.ts';
import { isParseError } from '../../../../syntax/parse.ts';
import type { Dialect, ElementPath, Migration } from '../../toolkit/migration.ts';
import { findAttribute } from '../../toolkit/nodes.ts';
import { convertModel } from './model.ts';
import { convertListener } from './on.ts';

const CONDITIONS = { vIf: 'if', vElseIf: 'else-if', vElse: 'else' };
const LOOP = /^\s*([^\s(),]+|\([^()]+\))\s+(?:in|of)\s+(\S.*)$/s;

export const vueDirectives: Dialect = (migration) => {
  for (const path of migration.elements) {
    for (const attribute of path.node.openingElement.attributes) {
      if (attribute.type !== 'JSXAttribute') continue;
      const [name, ...parts] = jsxName(attribute.name).split('$');
      const attempt = (convert: () => void): boolean => migration.attempt(attribute, convert);
      if (name === 'vOn') attempt(() => convertListener(migration, path, attribute, parts));
      else if (name === 'vModel') {
        // x-model's errors may point at the element's other attributes.
        migration.attempt(path.node.openingElement, () => convertModel(migration, path, attribute, parts));
      } else if (name === 'vShow' && parts.length === 0)
        attempt(() => convertCondition(migration, attribute, 'show'));
    }
  }

  // A whole if/else chain, or a loop with its filter, is converted together or not at all. Converting a part would
  // change the meaning.
  const taken = new Set<t.Node>();
  for (const path of migration.elements) {
    const isStructural = ['vFor', ...Object.keys(CONDITIONS)].some((name) => findAttribute(path.node, name));
    if (!isStructural || taken.has(path.node)) continue;
    const chain = chainFrom(path);
    for (const element of chain) taken.add(element);
    migration.attempt({ ...path.node, end: chain.at(-1)?.end }, () => {
      for (const element of chain) convertStructure(migration, element);
    });
  }
};

function chainFrom({ node, parent, key, index }: ElementPath): t.JSXElement[] {
  const chain = [node];
  if (key !== 'children' || !findAttribute(node, 'vIf')) return chain;
  for (const sibling of (parent?.node as t.JSXElement).children.slice(index + 1)) {
    if (isBlank(sibling)) continue;
    if (sibling.type !== 'JSXElement') break;
    if (!findAttribute(sibling, 'vElseIf') && !findAttribute(sibling, 'vElse')) break;
    chain.push(sibling);
  }
  return chain;
}

function convertStructure(migration: Migration, element: t.JSXElement): void {
  const loop = findAttribute(element, 'vFor');
  if (loop) convertLoop(migration, loop);
  for (const [old, name] of Object.entries(CONDITIONS)) {
    const attribute = findAttribute(element, old);
    if (attribute) convertCondition(migration, attribute, name);
  }
}

function convertCondition(migration: Migration, attribute: t.JSXAttribute, directive: string): void {
  const { name, value } = attribute;
  migration.replace(name, migration.directive(directive));
  if (value?.type !== 'StringLiteral') return;
  if (!isExpression(value.value)) migration.refuse(attribute, 'This string is no name or expression.');
  migration.replace(value, `{${value.value.trim()}}`);
}

function convertLoop(migration: Migration, attribute: t.JSXAttribute): void {
  const [, aliases, source] =
    LOOP.exec(attribute.value?.type === 'StringLiteral' ? attribute.value.value : '') ?? [];
  const header = `${aliases} in ${source?.trim()}`;
  if (!aliases || !isExpression(header))
    migration.refuse(attribute, 'vFor takes a string such as "(item, index) in items".');
  migration.replace(attribute, `${migration.directive('for')}={${header}}`);
}

function isExpression(code: string): boolean {
  try {
    // A line comment would swallow the closing brace.
    parseExpression(`{ value: ${code} }`);
    parseExpression(code);
    return true;
  } catch (error) {
    if (isParseError(error)) return false;
    throw error;
  }
}
