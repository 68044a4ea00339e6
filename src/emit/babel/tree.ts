/** Keeps an edited AST a tree. */
import type * as t from '@babel/types';
import { forEachChild } from '../../syntax/ast.ts';

/** The host's `types.cloneNode`, which knows the node types of the host's Babel. */
export type CloneNode = <N extends t.Node>(node: N) => N;

/** Whether the nodes lie side by side within `outer`, so that none can occur in another. Sorts them. */
export function areSeparate(nodes: t.Node[], outer: t.Node): boolean {
  // A node that another plugin made has no position, and NaN fails every comparison.
  let position = outer.start ?? NaN;
  for (const node of nodes.sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    if (!((node.start ?? NaN) >= position)) return false;
    position = node.end ?? NaN;
  }
  return position <= (outer.end ?? NaN);
}

/** A template may use a node, or a part of one, twice. Babel's plugins visit each node once, so they need a tree. */
export function copyRepeatedNodes(root: t.Node, cloneNode: CloneNode): void {
  const seen = new Set<t.Node>();
  const pending: t.Node[] = [];
  let parent: t.Node;
  function visit(child: t.Node, key: string, index: number): void {
    if (seen.has(child)) return replaceChild(parent, key, index, cloneNode(child));
    seen.add(child);
    pending.push(child);
  }
  for (let node: t.Node | undefined = root; node; node = pending.pop()) forEachChild((parent = node), visit);
}

export function replaceChild(parent: t.Node, key: string, index: number, child: t.Node): void {
  const fields = parent as unknown as Record<string, t.Node | t.Node[]>;
  if (index < 0) fields[key] = child;
  else (fields[key] as t.Node[])[index] = child;
}
