import type * as t from '@babel/types';
import { isMember, type Path, staticKey } from '../../../../syntax/ast.ts';
import type { Migration } from '../../toolkit/migration.ts';
import { isPlainClassCall } from './classes.ts';
import { evaluatedIn } from './values.ts';

/** The old components evaluated all their content, so a hook in it ran on every render. */
export function refuseHooks(migration: Migration, content: t.Node[], at: Path): void {
  for (const node of content.flatMap(evaluatedIn)) {
    if (node.type !== 'CallExpression' || isPlainClassCall(migration, node, at)) continue;
    const name = staticKey(isMember(node.callee) ? node.callee.property : node.callee, false);
    if (/^use[A-Z]/.test(String(name)))
      migration.refuse(node, 'This hook would run under a condition. Move it to the top of the component.');
  }
}
