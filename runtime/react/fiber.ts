/** The little that is read of React's own tree, in development only. */
export interface Fiber {
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode?: Partial<HTMLElement> | null;
}

/** The outermost DOM nodes that a component has rendered. */
export function topNodesOf(parent: Fiber): Partial<HTMLElement>[] {
  const nodes = [];
  for (let fiber = parent.child; fiber; fiber = fiber.sibling)
    nodes.push(...(fiber.stateNode?.nodeType ? [fiber.stateNode] : topNodesOf(fiber)));
  return nodes;
}

/** The component that was rendering when the element was created. */
export const ownerOf = (element: object): Fiber | undefined => (element as { _owner?: Fiber })._owner;
