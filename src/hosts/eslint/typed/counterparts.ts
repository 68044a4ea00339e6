/** Pairs the nodes of a file as written with those of its lowered text. */
import type { Segment } from '../../../emit/text/output.ts';
import { toSource } from '../../../emit/text/positions.ts';
import type { Node, ParseResult } from './toolchain.ts';

/** Every node with its children, which come before it. */
export function childrenByNode({ ast, visitorKeys }: ParseResult): Map<Node, Node[]> {
  const tree = new Map<Node, Node[]>();
  (function visit(node: Node): void {
    const children = (visitorKeys[node.type] ?? []).flatMap((key) => node[key]).filter(Boolean) as Node[];
    children.forEach(visit);
    tree.set(node, children);
  })(ast);
  return tree;
}

/**
 * Maps each node of the source to the node of the same type that it became. A node that was compiled away has no entry.
 */
export function findCounterparts(
  written: Map<Node, Node[]>,
  lowered: Map<Node, Node[]>,
  segments: readonly Segment[],
): Map<Node, Node> {
  const origin = (offset: number): number | undefined => {
    const span = toSource(segments, { start: offset, end: offset + 1 });
    return span.isExact ? span.start : undefined;
  };

  const parents = new Map<Node, Node>();
  const byStart = new Map<string, Node[]>();
  for (const [node, children] of lowered) {
    for (const child of children) parents.set(child, node);
    const start = origin(node.range[0]);
    if (start === undefined) continue;
    const key = `${node.type} ${start}`;
    byStart.set(key, [...(byStart.get(key) ?? []), node]);
  }
  const startingLike = (node: Node): Node[] => byStart.get(`${node.type} ${node.range[0]}`) ?? [];

  const pairs = new Map<Node, Node>();
  const taken = new Set<Node>();
  function pair(node: Node, candidates: (Node | undefined)[]): void {
    const free = candidates.find((each) => each?.type === node.type && !taken.has(each));
    if (!free) return;
    pairs.set(node, free);
    taken.add(free);
  }

  for (const node of written.keys()) {
    const copies = startingLike(node).filter(({ range }) => origin(range[1] - 1) === node.range[1] - 1);
    pair(node, copies);
    // `{ a }` has two nodes in one place, a key and a value. If the compiled code has only one `a`, both map to it.
    if (copies[0] && !pairs.has(node)) pairs.set(node, copies[0]);
  }
  // The rest start or end in generated text, as `() => <a x-if={b} />` does.
  for (const [node, children] of written) {
    if (pairs.has(node)) continue;
    const holders = children.flatMap((child) => pairs.get(child) ?? []).map((child) => parents.get(child));
    pair(node, node.type === 'Program' ? [[...lowered.keys()].at(-1)] : [...holders, ...startingLike(node)]);
  }
  return pairs;
}
