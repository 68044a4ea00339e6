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

export const cannotHide = (name: string, reason: string): Error =>
  new Error(`x-show cannot hide <${name}>, as ${reason}. Put x-show on an element around it.`);

/** `limit` says why the style is all that there is. */
export const unreached = (limit: string): string => `its style reaches no element, and ${limit}`;

/** `parts` are the outermost that the component has rendered. */
export function checkHidden(parts: Part[], name: string, limit: string, displayOf: DisplayOf): void {
  if (parts.some((part) => !part.style && part.textContent?.trim()))
    throw cannotHide(name, 'it renders bare text');
  if (parts.some(({ style }) => style) && !parts.some((part) => hasHiddenPart(part, displayOf)))
    throw cannotHide(name, unreached(limit));
}

/** The components that have been seen to look into their style, or to hand it to an element. */
const readers = /* @__PURE__ */ new WeakSet<object>();

/** A style that notes such a look. Without one, an element inside that is hidden is so for a reason of its own. */
export function watchedStyle(type: unknown, style: unknown): unknown {
  if (!style || Object(type) !== type) return style;
  const note = (): unknown => readers.add(type as object);
  if (typeof style === 'object') return new Proxy(style, { get: (own, key) => (note(), own[key as never]) });
  note();
  return style;
}

export const ignoresStyle = (type: unknown): boolean =>
  typeof type !== 'string' && !readers.has(type as object);

/** Preact's element. Its builds keep these short names, for the sake of its own tools. */
interface VNode {
  type: unknown;
  props: { style?: unknown };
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
export function checkAfterRender(element: unknown, name: string, isIgnored: () => boolean): void {
  queueMicrotask(() => {
    const { props, __c: component } = element as VNode;
    // With other props, the parent has rendered again since, and may have shown it.
    if (!component?.__v || component.__v.props !== props) return;
    const displayOf: DisplayOf = ({ style }) => (isIgnored() ? undefined : style?.display);
    checkHidden(nodesOf(component.__v), name, 'Preact has no other way', displayOf);
  });
}

/** For a component in a file of Preact's. */
export function checkShow<Element>(element: Element, isShown: unknown, name: string): Element {
  if (isShown || !isKnownDevelopment()) return element;
  const { type, props } = element as VNode;
  // React freezes the props, and may be what renders a file that only imports something from Preact.
  if (props.style && !Object.isFrozen(props)) props.style = watchedStyle(type, props.style);
  checkAfterRender(element, name, () => ignoresStyle(type));
  return element;
}
