/** The little that is read of React's own tree, in development only. */
import { checkedAs, isHandedStyle, type Part, type Props } from '../hidden/check.ts';

export interface Fiber {
  type: unknown;
  elementType: unknown;
  return: Fiber | null;
  alternate: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode?: Partial<HTMLElement> | null;
  memoizedProps?: Props | string | null;
  memoizedState?: { dehydrated?: unknown } | null;
}

/** The outermost elements and texts that a component has rendered, but for those of a hidden one called `name`. */
export function partsOf(parent: Fiber, name?: string): Part[] {
  const parts: Part[] = [];
  for (let next = parent.child; next; next = next.sibling) {
    const fiber = next;
    const { stateNode: node, memoizedProps: props } = fiber;
    if (name && checkedAs.get(props as object) === name) continue;
    if (typeof props === 'string') parts.push(...(node ? [{ text: props, node }] : partsOf(fiber, name)));
    else if (typeof fiber.type !== 'string') parts.push(...partsOf(fiber, name));
    else parts.push({ type: fiber.type, props: props ?? {}, node, children: () => partsInside(fiber, name) });
  }
  return parts;
}

/** React DOM makes no fiber for the text of an element that holds nothing else. */
function partsInside(element: Fiber, name?: string): Part[] {
  const { children } = element.memoizedProps as Props;
  return /string|number|bigint/.test(typeof children) ? [{ text: String(children) }] : partsOf(element, name);
}

/** Whether a `Suspense` below waits for content that has the style, or holds HTML that the server has checked. */
export function awaitsStyle(parent: Fiber, name: string): boolean {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    const wait = fiber.elementType === Symbol.for('react.suspense') && fiber.memoizedState;
    if (wait && (wait.dehydrated || isHandedStyle((fiber.memoizedProps as Props).children, name)))
      return true;
    if (awaitsStyle(fiber, name)) return true;
  }
  return false;
}

/** A component has two fibers, which take turns. This is the one that is on the page. */
export function currentOf(fiber: Fiber): Fiber {
  if (!fiber.return) return (fiber.stateNode as unknown as { current: Fiber }).current;
  let child = currentOf(fiber.return).child;
  while (child && child !== fiber && child !== fiber.alternate) child = child.sibling;
  return child ?? fiber;
}

/** The component that was rendering when the element was created. A server has no fibers. */
export function ownerOf(element: object): Fiber | undefined {
  const { _owner: owner } = element as { _owner?: Fiber | null };
  return owner && 'child' in owner ? owner : undefined;
}
