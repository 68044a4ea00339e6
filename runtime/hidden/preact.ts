/** The check under Preact, which needs no hook and so no React. */
import { checkHidden, marked, type Part } from './check.ts';
import { checkedOnServer } from './server.ts';

// Written out in full where it is read, so that every bundler drops the checks from a production build.
declare const process: { env: { NODE_ENV?: string } };

/** Preact's element. Its builds keep these short names, for the sake of its own tools. */
interface VNode {
  type: unknown;
  props: { style?: unknown };
  /** Its children, its DOM node, and its component with the element that rendered it last. */
  __k?: (VNode | null)[] | null;
  __e?: Partial<HTMLElement> | null;
  __c?: { __v?: VNode } | null;
}

export const isPreactElement = (element: unknown): boolean => '__k' in Object(element);

function partsOf(vnode: VNode | null): Part[] {
  if (!vnode) return [];
  if (!vnode.type) return [{ text: String(vnode.props) }];
  const children = (): Part[] => (vnode.__k ?? []).flatMap(partsOf);
  return typeof vnode.type === 'string'
    ? [{ style: vnode.props.style, node: vnode.__e, children }]
    : children();
}

/** Preact renders in one go, so the nodes are there right after. */
export function checkedInPreact<Element>(element: Element, name: string): Element {
  if (typeof document === 'undefined') return checkedOnServer(element, name);
  queueMicrotask(() => {
    const { props, __c: component } = element as VNode;
    // With other props, the parent has rendered again since, and may have shown it.
    if (component?.__v && component.__v.props === props)
      checkHidden(partsOf(component.__v), name, 'Preact has no other way');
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
