/** Turns `<slot name="item" index={i} />` into a use of the prop. */
import type * as t from '@babel/types';
import { attributeCode } from '../../../compiler/index.ts';
import { join, operand, type Text, text } from '../../../rewrite/text.ts';
import { isIdentifierName } from '../../../syntax/ast.ts';
import { jsxName, rendersSomething } from '../../../syntax/jsx.ts';
import type { Migration } from '../toolkit/migration.ts';
import { findAttribute } from '../toolkit/nodes.ts';
import { PropReader } from './prop-reader.ts';
import { outletsOf, scopeOf, type SlotKinds, slotName } from './survey.ts';

/** `written` is the same file, read with the prefix that it is written in. */
export function convertOutlets(
  migration: Migration,
  written: Migration,
  kinds: SlotKinds,
  fragment: Text,
): void {
  const props = new PropReader(migration, written);
  for (const path of outletsOf(written)) {
    const { node } = path;
    migration.attempt(node, () => {
      const name = slotName(node) ?? migration.refuse(node, 'A <slot> needs a fixed name to become a prop.');
      if (/^(children|key|ref)$/.test(name))
        migration.refuse(node, `React reserves the prop "${name}". Rename the slot.`);
      const extra = node.children.find(rendersSomething) ?? findAttribute(node, 'ref');
      if (extra) migration.refuse(extra, 'A <slot> that becomes a prop can have no children and no ref.');

      const scope = scopeOf(written, node);
      const object = scope.length > 0 ? text`{ ${join(scope.map(entryOf), ', ')} }` : '{}';
      const kind = kinds.get(name) ?? (scope.length > 0 ? 'scoped' : undefined);
      const prop = props.read(name, path);
      const use = kind ? text`${prop}?.(${kind === 'scoped' ? object : ''})` : prop;

      const kept = node.openingElement.attributes.filter(
        (entry) => !scope.includes(entry) && entry !== findAttribute(node, 'name'),
      );
      if (kept.length === 0) migration.replaceWithExpression(path, use);
      else migration.replace(node, text`<${fragment} ${join(kept, ' ')}>{${use}}</${fragment}>`);
    });
  }
}

function entryOf(entry: t.JSXAttribute | t.JSXSpreadAttribute): Text {
  if (entry.type !== 'JSXAttribute') return text`...${operand(entry.argument)}`;
  const name = jsxName(entry.name);
  const value = attributeCode(entry);
  if (value.type === 'Identifier' && value.name === name) return value;
  const key = isIdentifierName(name) ? name : JSON.stringify(name);
  return text`${key}: ${value.type === 'literal' ? JSON.stringify(value.value) : operand(value as t.Node)}`;
}
