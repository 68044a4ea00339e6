'use client';

/** Hides whatever a component renders, whether or not it passes `style` on. Its state and effects stay alive. */
import {
  createElement,
  forwardRef,
  Fragment,
  type ReactElement,
  type ReactNode,
  useEffect,
  version,
} from 'react';
import { isDevelopment } from '../development.ts';
import { keepHidden } from '../show.ts';
import { type Fiber, ownerOf, topNodesOf } from './fiber.ts';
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
function hideAll(fragment: FragmentInstance): () => void {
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

const hasHiddenPart = (node: Partial<HTMLElement>): boolean =>
  node.style?.display === 'none' || Array.from(node.children ?? []).some((child) => hasHiddenPart(child));

function checkHidden(fiber: Fiber, name: string): void {
  const nodes = topNodesOf(fiber);
  const hasText = nodes.some((node) => !node.style && node.textContent?.trim());
  if (hasText || (nodes.some((node) => node.style) && !nodes.some(hasHiddenPart))) {
    const reason = hasText
      ? 'it renders bare text'
      : 'its style reaches no element, and this React is older than 19.3';
    throw new Error(`x-show cannot hide <${name}>, as ${reason}. Put x-show on an element around it.`);
  }
}

const hasFragmentRefs = (): boolean => version.localeCompare('19.3', 'en', { numeric: true }) >= 0;

export interface ShowProps {
  $wrapped: [content: ReactNode, settings: [isShown: boolean, name: string]];
}

export const Show = /* @__PURE__ */ forwardRef<Element, ShowProps>(function Show(
  { $wrapped, ...props },
  ref,
) {
  const [content, [isShown, name]] = $wrapped;
  // A server and React Native have no nodes to hide, so there the style is all.
  const hasDom = typeof document !== 'undefined';
  const own: object = hasFragmentRefs() ? { ref: hasDom && !isShown ? hideAll : null } : {};
  const fragment = createElement(Fragment, { key: 'shown', ...own }, passOn(content, props as Props, ref));
  if (hasDom && isDevelopment()) {
    const owner = ownerOf(fragment);
    useEffect(() => void (!isShown && owner && checkHidden(owner, name)));
  }
  return fragment;
});

export const withShow = (element: ReactElement, isShown: unknown, name: string): ReactElement =>
  standIn(Show, element, [!!isShown, name]);
