/** The check under Preact, which needs no hook and so no React. */
import { checkedAs, checkHidden, marked, type Part, type Props } from './check.ts';
import { checkedOnServer } from './server.ts';

// Written out in full where it is read, so that every bundler drops the checks from a production build.
declare const process: { env: { NODE_ENV?: string } };

/** Preact's element. Its builds keep these short names, for the sake of its own tools. */
interface VNode {
  type: unknown;
  props: Props;
  /** Its children, its DOM node, and its component with the element that rendered it last and its parent node. */
  __k?: (VNode | null)[] | null;
  __e?: Partial<HTMLElement> | null;
  __c?: { __v?: VNode; __P?: Node | null } | null;
}

export const isPreactElement = (element: unknown): boolean => '__k' in Object(element);

function partsOf(parent: VNode, name: string): Part[] {
  return (parent.__k ?? []).flatMap((vnode): Part[] => {
    if (!vnode || checkedAs.get(vnode.props) === name) return [];
    const { type, props, __e: node } = vnode;
    if (!type) return [{ text: String(props) }];
    const children = (): Part[] => partsOf(vnode, name);
    return typeof type === 'string' ? [{ type, props, node, children }] : children();
  });
}

const observers = /* @__PURE__ */ new WeakMap<object, MutationObserver>();

/** Preact renders in one go, so the nodes are there right after. Those that mount later change what is in the parent node. */
export function checkedInPreact<Element>(element: Element, name: string): Element {
  if (typeof document === 'undefined') return checkedOnServer(element, name);
  checkedAs.set((element as VNode).props, name);
  queueMicrotask(function check() {
    const { props, __c: component } = element as VNode;
    // With other props, the parent has rendered again since, and may have shown it.
    if (!component?.__P || component.__v?.props !== props) return;
    observers.get(component)?.disconnect();
    checkHidden(partsOf(component.__v, name), name, 'Preact has no other way');
    // Preact also renders into small stand-ins for the DOM.
    if (typeof MutationObserver === 'undefined') return;
    const observer = new MutationObserver(() => (observer.disconnect(), check()));
    observers.set(component, observer);
    observer.observe(component.__P, { childList: true, subtree: true });
  });
  return element;
}

function markAndCheck<Element>(element: Element, name: string): Element {
  // React may be what renders a file that only imports something from Preact.
  if (!isPreactElement(element)) return element;
  const { props } = element as VNode;
  props.style &&= marked(props.style, name);
  return checkedInPreact(element, name);
}

/** For a component in a file of Preact's. */
export function checkShow<Element>(element: Element, isShown: unknown, name: string): Element {
  let check;
  try {
    if (process.env.NODE_ENV !== 'production') check = markAndCheck;
  } catch {
    // Unlike React, Preact can be bundled with no `process.env.NODE_ENV`.
  }
  return check && !isShown ? check(element, name) : element;
}
