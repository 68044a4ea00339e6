/** The little that is read of React's own tree, in development only. */
import type { Part } from '../hidden.ts';

export interface Fiber {
  type: unknown;
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode?: Partial<HTMLElement> | null;
  memoizedProps?: { style?: unknown } | string | null;
}

/**
 * The outermost elements and texts that a component has rendered: DOM nodes, or likenesses of another renderer's.
 * `unhydrated` also gets those of each `Suspense` that is still the server's HTML.
 */
export function topNodesOf(parent: Fiber, unhydrated: Part[][] = []): Part[] {
  const nodes: Part[] = [];
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    const { stateNode: node, memoizedProps: props } = fiber;
    if (node?.nodeName === '#comment') {
      const served = serverNodesAfter(node as Node);
      unhydrated.push(served);
      nodes.push(...served);
    } else if (node?.nodeType) nodes.push(node);
    else if (typeof props === 'string' && node) nodes.push({ textContent: props });
    else if (typeof fiber.type !== 'string') nodes.push(...topNodesOf(fiber, unhydrated));
    else nodes.push({ style: flatten((props as { style?: unknown }).style), children: topNodesOf(fiber) });
  }
  return nodes;
}

/** React Native's style may be an array, of any depth. */
const flatten = (style: unknown): Part['style'] => Object.assign({}, ...[style].flat(Infinity));

/** Until a `Suspense` is hydrated, React knows only the comment that starts it. `/$` ends it. */
function serverNodesAfter(start: Node): Part[] {
  const nodes = [];
  for (let node = start.nextSibling; node && node.nodeValue !== '/$'; node = node.nextSibling)
    if (!['#comment', 'TEMPLATE'].includes(node.nodeName)) nodes.push(node);
  return nodes;
}

/** The component that was rendering when the element was created. */
export const ownerOf = (element: object): Fiber | undefined => (element as { _owner?: Fiber })._owner;
