'use client';

/** Hides whatever a component renders, whether or not it passes `style` on. Its state and effects stay alive. */
import {
  cloneElement,
  createElement,
  forwardRef,
  Fragment,
  type ReactElement,
  type ReactNode,
  useEffect,
  useSyncExternalStore,
  version,
} from 'react';
import { isDevelopment } from '../development.ts';
import {
  cannotHide,
  checkAfterRender,
  checkHidden,
  ignoresStyle,
  type Part,
  unreached,
  watchedStyle,
} from '../hidden.ts';
import { keepHidden } from '../show.ts';
import { ownerOf, topNodesOf } from './fiber.ts';
import { passOn, type Props, standIn } from './wrap.ts';

interface Hiding {
  /** How many x-show hide the node. */
  count: number;
  /** The `display` that the node would have without them, and its priority. */
  own: [string, string];
  observer: MutationObserver;
}

const hidings = /* @__PURE__ */ new WeakMap<HTMLElement, Hiding>();

const displayOf = ({ style }: HTMLElement): Hiding['own'] => [
  style.getPropertyValue('display'),
  style.getPropertyPriority('display'),
];

const isKeptHidden = (node: HTMLElement): boolean => displayOf(node).join() === 'none,important';

function hide(node: HTMLElement): void {
  const known = hidings.get(node);
  if (known) return void known.count++;
  // React may set the node's `display` again while it is hidden.
  function enforce(): void {
    if (isKeptHidden(node)) return;
    hiding.own = displayOf(node);
    if (hiding.own[0] !== 'none' || node.hasAttribute('class')) keepHidden(node);
  }
  const hiding = { count: 1, own: displayOf(node), observer: new MutationObserver(enforce) };
  hidings.set(node, hiding);
  hiding.observer.observe(node, { attributeFilter: ['style', 'class'] });
  enforce();
}

function release(node: HTMLElement): void {
  const hiding = hidings.get(node);
  if (!hiding || --hiding.count > 0) return;
  hidings.delete(node);
  hiding.observer.disconnect();
  if (isKeptHidden(node)) node.style.setProperty('display', ...hiding.own);
}

interface FragmentInstance {
  observeUsing(observer: object): void;
  unobserveUsing(observer: object): void;
}

/** React tells an observer of each top-level node below the fragment, and of those that mount later. */
function hideAll(fragment: FragmentInstance | null): (() => void) | undefined {
  // Another renderer, such as React's for tests, may have no instance to give.
  if (!fragment) return undefined;
  const nodes = new Set<HTMLElement>();
  const observer = {
    observe: (node: HTMLElement) => node.style && !nodes.has(node) && (nodes.add(node), hide(node)),
    unobserve: (node: HTMLElement) => nodes.delete(node) && release(node),
  };
  fragment.observeUsing(observer);
  return () => {
    fragment.unobserveUsing(observer);
    nodes.forEach(release);
  };
}

const hasFragmentRefs = (): boolean => version.localeCompare('19.3', 'en', { numeric: true }) >= 0;

/** `type` is that of the element, if its style is watched. A server component's cannot be. */
type Settings = [isShown: boolean, name: string, type?: unknown];

const SERVER_LIMIT = "so it shows in the server's HTML";
const CLIENT_LIMIT = 'only React DOM 19.3 or later has another way';

const ignore = (): (() => void) => () => {};

/** A provider, or one of React's own components such as `Suspense`. */
const takesNoStyle = (type: unknown): boolean =>
  typeof type === 'symbol' || /^react\.(context|provider)$/.test(Object(type).$$typeof?.description);

/** Throws where nothing but the style can hide the content, and the style has not. */
function useHiddenCheck(fragment: ReactElement, [isShown, name, type]: Settings): void {
  let isHydrating = false;
  // Only a server and hydration ask for the server's snapshot. Both are the same, so no second render follows.
  useSyncExternalStore(
    ignore,
    () => 0,
    () => ((isHydrating = true), 0),
  );
  // A server runs no effect, and its HTML may never be hydrated.
  if (isHydrating && takesNoStyle(type)) throw cannotHide(name, unreached(SERVER_LIMIT));
  const owner = ownerOf(fragment);
  const isUnread = (): boolean => !!type && ignoresStyle(type);
  useEffect(() => {
    if (isShown || !owner) return;
    const unhydrated: Part[][] = [];
    // This comes first, as it reads the styles that a renderer for tests has left unread.
    const parts = topNodesOf(owner, unhydrated);
    // A part that is not hydrated has had no chance to look at the style.
    const isIgnored = unhydrated.length === 0 && isUnread();
    function displayOf(part: Part): string | undefined {
      const hiding = hidings.get(part as HTMLElement);
      // The server's HTML had only the style, and not what `hide` has added since.
      if (hiding && !isHydrating) return 'none';
      return isIgnored ? undefined : (hiding?.own[0] ?? part.style?.display);
    }
    checkHidden(parts, name, isHydrating ? SERVER_LIMIT : CLIENT_LIMIT, displayOf);
    // React tells no observer of the nodes that it hydrates later, so each such part needs the style.
    for (const nodes of unhydrated) checkHidden(nodes, name, SERVER_LIMIT, displayOf);
  });
  // Under preact/compat, an element has no owner.
  if (!owner && !isShown) checkAfterRender(fragment, name, isUnread);
}

export interface ShowProps {
  $wrapped: [content: ReactNode, settings: Settings];
}

export const Show = /* @__PURE__ */ forwardRef<Element, ShowProps>(function Show(
  { $wrapped, ...props },
  ref,
) {
  const [content, settings] = $wrapped;
  const [isShown] = settings;
  // A server and React Native have no nodes to hide, so there the style is all.
  const hasDom = typeof document !== 'undefined';
  const own: object = hasFragmentRefs() ? { ref: hasDom && !isShown ? hideAll : null } : {};
  const fragment = createElement(Fragment, { key: 'shown', ...own }, passOn(content, props as Props, ref));
  if (isDevelopment()) useHiddenCheck(fragment, settings);
  return fragment;
});

export function withShow(element: ReactElement, isShown: unknown, name: string): ReactElement {
  if (isShown || !isDevelopment()) return standIn(Show, element, [!!isShown, name]);
  const { type, props } = element as ReactElement<Props>;
  const style = props.style ? { style: watchedStyle(type, props.style) } : undefined;
  return standIn(Show, cloneElement(element, style), [false, name, type]);
}
