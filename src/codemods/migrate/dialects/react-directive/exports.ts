import type * as t from '@babel/types';
import type { Path } from '../../../../syntax/ast.ts';
import type { Migration } from '../../toolkit/migration.ts';

export const MODULE = 'react-directive';

/** The export that a name stands for, or the element for a member of the default export. */
export function exportOf(migration: Migration, node: t.Node, at: Path): string | undefined {
  // A plain element is no variable, even if the file has one of its name.
  if (node.type === 'JSXIdentifier' && /^[a-z]/.test(node.name)) return undefined;
  const external = migration.external(node, at);
  if (external?.source !== MODULE) return undefined;
  const names = external.names[0] === 'default' ? external.names.slice(1) : external.names;
  return names.length === 1 ? names[0] : undefined;
}
