import type * as t from '@babel/types';
import { forEachChild } from '../../../src/syntax/ast.ts';

/** The node and all inside it, the outer ones first. */
export function nodesIn(root: t.Node): t.Node[] {
  const nodes = [root];
  for (const node of nodes) forEachChild(node, (child) => nodes.push(child));
  return nodes;
}

/** The statement without its `export`. */
export const declarationOf = (node: t.Statement): t.Node =>
  (node.type === 'ExportNamedDeclaration' && node.declaration) || node;
