import type * as t from '@babel/types';
import { closest, isIdentifierName, spell } from '../../../../syntax/ast.ts';
import { jsxName, writtenValue } from '../../../../syntax/jsx.ts';
import type { ElementPath, Migration } from '../../toolkit/migration.ts';

/** The keys that `"a.b"` or `{a.b}` spells, to be read from the component's instance. */
export function readMember(migration: Migration, path: ElementPath, attribute: t.JSXAttribute): string[] {
  const name = jsxName(attribute.name);
  const value = writtenValue(attribute);
  let keys: string[] = [];
  if (attribute.value?.type === 'StringLiteral') keys = attribute.value.value.trim().split('.');
  else if (value) keys = spell(value)?.split('.') ?? [];

  if (keys.length === 0 || keys[0] === 'this' || !keys.every(isIdentifierName))
    migration.refuse(attribute, `${name} takes a name, or names joined by dots, to read from \`this\`.`);
  if (!closest(path, ({ node }) => node.type === 'ClassBody'))
    migration.refuse(attribute, `${name} reads from \`this\`, and this element is in no class.`);
  return keys;
}
