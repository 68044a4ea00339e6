/** Where only the style can hide a component, development builds make sure that it has. */
import { isDevelopment } from './development.ts';

/** As much of a DOM node as it takes to tell. Text has no style. */
export interface Part {
  style?: { display?: string | undefined } | undefined;
  children?: ArrayLike<Part>;
  textContent?: string | null;
}

type DisplayOf = (part: Part) => string | undefined;

const hasHiddenPart = (part: Part, displayOf: DisplayOf): boolean =>
  displayOf(part) === 'none' ||
  Array.from(part.children ?? []).some((child) => hasHiddenPart(child, displayOf));

/** `parts` are the outermost that the component has rendered. `limit` says why the style is all that there is. */
export function checkHidden(parts: Part[], name: string, limit: string, displayOf: DisplayOf): void {
  const hasText = parts.some((part) => !part.style && part.textContent?.trim());
  if (
    hasText ||
    (parts.some(({ style }) => style) && !parts.some((part) => hasHiddenPart(part, displayOf)))
  ) {
    const reason = hasText ? 'it renders bare text' : `its style reaches no element, and ${limit}`;
    throw new Error(`x-show cannot hide <${name}>, as ${reason}. Put x-show on an element around it.`);
  }
}

/** Preact's element. Its builds keep these short names, for the sake of its own tools. */
interface VNode {
  type: unknown;
  props: unknown;
  /** Its children, its DOM node, and its component with the element that rendered it last. */
  __k?: (VNode | null)[] | null;
  __e?: Part | null;
  __c?: { __v?: VNode } | null;
}

const nodesOf = (vnode: VNode | null): Part[] =>
  typeof vnode?.type === 'function' ? (vnode.__k ?? []).flatMap(nodesOf) : vnode?.__e ? [vnode.__e] : [];

/** Unlike React, Preact can be bundled with no `process.env.NODE_ENV`. */
function isKnownDevelopment(): boolean {
  try {
    return isDevelopment();
  } catch {
    return false;
  }
}

/** Preact renders in one go, so the nodes are there right after. An element of React's, or of a server, has none. */
export function checkShow<Element>(element: Element, isShown: unknown, name: string): Element {
  function check(): void {
    const { props, __c: component } = element as VNode;
    // With other props, the parent has rendered again since, and may have shown it.
    if (component?.__v && component.__v.props === props)
      checkHidden(nodesOf(component.__v), name, 'Preact has no other way', ({ style }) => style?.display);
  }
  if (!isShown && isKnownDevelopment()) queueMicrotask(check);
  return element;
}
