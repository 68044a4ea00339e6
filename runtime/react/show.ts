'use client';

/** Hides whatever a component renders, whether or not it passes `style` on. Its state and effects stay alive. */
import {
  createElement,
  type ElementType,
  forwardRef,
  Fragment,
  type ReactElement,
  type ReactNode,
  useSyncExternalStore,
  version,
} from 'react';
import { checkedAs, checkHidden } from '../hidden/check.ts';
import { checkedInPreact, isPreactElement } from '../hidden/preact.ts';
import { checkedOnServer } from '../hidden/server.ts';
import { keepHidden } from '../show.ts';
import { awaitsStyle, currentOf, type Fiber, ownerOf, partsOf } from './fiber.ts';
import { withMark } from './mark.ts';
import { passOn, type Props, standIn } from './wrap.ts';

// Written out in full where it is read, so that every bundler drops the checks from a production build.
declare const process: { env: { NODE_ENV?: string } };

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

type Settings = [isShown: boolean, name: string];

const ignore = (): (() => void) => () => {};

/** Throws where nothing but the style can hide the content, and the style has not. */
function useHiddenCheck(fragment: ReactElement, [isShown, name]: Settings): ReactElement {
  let isServerOrHydration = false;
  // Only those two ask for the server's snapshot. Both snapshots are the same, so no second render follows.
  useSyncExternalStore(
    ignore,
    () => 0,
    () => ((isServerOrHydration = true), 0),
  );
  const owner = ownerOf(fragment);
  if (owner) {
    const onRender = (): void => {
      if (isShown) return;
      const fiber = currentOf(owner).child as Fiber;
      checkHidden(
        partsOf(fiber, name),
        name,
        'only React DOM 19.3 or later has another way',
        awaitsStyle(fiber, name),
      );
    };
    // A profiler hears of each commit below it, and so of content that mounts later. preact/compat does not export it.
    const Profiler = Symbol.for('react.profiler') as unknown as ElementType;
    const profiled = createElement(Profiler, { id: 'x-show', onRender }, fragment);
    if (!isShown) checkedAs.set(profiled.props, name);
    return profiled;
  }
  if (isShown) return fragment;
  if (isPreactElement(fragment)) return checkedInPreact(fragment, name);
  // A production build of React, which freezes nothing, names no owner on hydration either.
  const isServer = isServerOrHydration && Object.isFrozen(fragment);
  return isServer ? checkedOnServer(fragment, name) : fragment;
}

export interface ShowProps {
  /** No array, as a server component would take the element for a list's, and ask for its key. */
  $wrapped: { element: ReactNode; settings: Settings };
}

export const Show = /* @__PURE__ */ forwardRef<Element, ShowProps>(function Show(
  { $wrapped, ...props },
  ref,
) {
  const { element, settings } = $wrapped;
  const [isShown] = settings;
  // A server and React Native have no nodes to hide, so there the style is all.
  const hasDom = typeof document !== 'undefined';
  const own: object = hasFragmentRefs() ? { ref: hasDom && !isShown ? hideAll : null } : {};
  const fragment = createElement(Fragment, { key: 'shown', ...own }, passOn(element, props as Props, ref));
  return process.env.NODE_ENV === 'production' ? fragment : useHiddenCheck(fragment, settings);
});

export const withShow = (element: ReactElement, isShown: unknown, name: string): ReactElement =>
  standIn(Show, isShown ? element : withMark(element, name), [!!isShown, name]);
