import type * as t from '@babel/types';
import { closest, isIdentifierName } from '../../../../syntax/ast.ts';
import { jsxName, writtenValue } from '../../../../syntax/jsx.ts';
import type { ElementPath, Migration } from '../../toolkit/migration.ts';

/** The keys that `"a.b"` or `{a}` spells, to be read from the component's instance. */
export function readMember(migration: Migration, path: ElementPath, attribute: t.JSXAttribute): string[] {
  const name = jsxName(attribute.name);
  const value = writtenValue(attribute);
  let keys: string[] = [];
  if (value?.type === 'Identifier') keys = [value.name];
  else if (attribute.value?.type === 'StringLiteral') keys = attribute.value.value.trim().split('.');

  if (keys.length === 0 || !keys.every(isIdentifierName))
    migration.refuse(attribute, `${name} takes a name, or a string of names joined by dots.`);
  if (!closest(path, ({ node }) => node.type === 'ClassBody'))
    migration.refuse(attribute, `${name} reads from \`this\`, and this element is in no class.`);
  return keys;
}
