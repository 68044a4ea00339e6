/** The little that is read of React's own tree, in development only. */
import type { Part } from '../hidden/check.ts';

export interface Fiber {
  type: unknown;
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode?: Partial<HTMLElement> | null;
  memoizedProps?: { style?: unknown } | string | null;
}

/** The outermost elements and texts that a component has rendered. */
export function partsOf(parent: Fiber): Part[] {
  const parts: Part[] = [];
  for (let next = parent.child; next; next = next.sibling) {
    const fiber = next;
    const { stateNode: node, memoizedProps: props } = fiber;
    if (typeof props === 'string') parts.push(...(node ? [{ text: props, node }] : partsOf(fiber)));
    else if (typeof fiber.type !== 'string') parts.push(...partsOf(fiber));
    else parts.push({ style: props?.style, node, children: () => partsOf(fiber) });
  }
  return parts;
}

/** Whether a `Suspense` below is still the server's HTML, of which React knows only the comment that starts it. */
export function holdsServerHtml(parent: Fiber): boolean {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling)
    if (fiber.stateNode?.nodeName === '#comment' || holdsServerHtml(fiber)) return true;
  return false;
}

/** The component that was rendering when the element was created. A server has no fibers. */
export function ownerOf(element: object): Fiber | undefined {
  const { _owner: owner } = element as { _owner?: Fiber | null };
  return owner && 'child' in owner ? owner : undefined;
}
