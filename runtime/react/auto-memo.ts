'use client';

/**
 * Keeps an element while its dependencies are the same, though its handlers must be those of the latest render. So each
 * handler is replaced by a relay. When one is called, the latest render's element is created and not shown. The same
 * dependencies give it the same shape, so the handler at the same position in it is the one to call.
 */
import { cloneElement, forwardRef, isValidElement, type ReactNode, useInsertionEffect, useRef } from 'react';
import { withAdded } from './forward.ts';
import { addedTo, hasAdded, isUnchanged, type MemoProps } from './memo.ts';
import type { Props } from './wrap.ts';

type Handler = (...args: unknown[]) => unknown;

/** An element, for as long as its dependencies hold. */
interface Kept {
  content: ReactNode;
  relays: Relay[];
  /**
   * The props of the last render that React has committed. A concurrent render that is still pending must not
   * supply handlers.
   */
  latest: MemoProps;
  /** The handlers of one such render. */
  found: [MemoProps, Handler[]];
}

interface Relay {
  first: Handler;
  kept: Kept;
  call: Handler;
}

/** The props whose names match, each passed through `change`. Nothing if that changes none. */
function changeFunctions(
  props: Props,
  names: RegExp,
  change: (handler: Handler) => Handler,
): Props | undefined {
  let changed: Props | undefined;
  for (const name in props) {
    const value = props[name];
    if (typeof value === 'function' && names.test(name)) (changed ??= {})[name] = change(value as Handler);
  }
  return changed;
}

/** The content with each handler among its children passed through `change`, always in the same order. */
function changeHandlers(node: ReactNode, change: (handler: Handler) => Handler): ReactNode {
  if (typeof node !== 'object' || !node) return node;
  if (!isValidElement<Props>(node)) {
    const list = node as ReactNode[];
    if (typeof list.map !== 'function') return node;
    const items = list.map((item) => changeHandlers(item, change));
    return Array.isArray(list) && items.every((item, index) => item === list[index]) ? node : items;
  }
  const { children, $wrapped } = node.props;
  let changed = changeFunctions(node.props, /^on[A-Z]/, change);
  const inside = changeHandlers(children as ReactNode, change);
  if (inside !== children) (changed ??= {}).children = inside;
  if ($wrapped) {
    // One of our wrappers, which may hold a native listener or the write of text that waits.
    const { element, settings } = $wrapped as { element: ReactNode; settings: Props };
    const own = changeFunctions(settings, /^(handler|commit)$/, change);
    (changed ??= {}).$wrapped = {
      element: changeHandlers(element, change),
      settings: own ? { ...settings, ...own } : settings,
    };
  }
  if (!changed) return node;
  // React asks for keys if children come as an array, but not if they come as separate arguments.
  const several = Array.isArray(inside) && inside.length > 1 ? (inside as ReactNode[]) : [];
  return cloneElement(node, changed, ...several);
}

function latestHandlers(kept: Kept): Handler[] {
  if (kept.found[0] !== kept.latest) {
    const handlers: Handler[] = [];
    changeHandlers(kept.latest.render(), (handler) => (handlers.push(handler), handler));
    kept.found = [kept.latest, handlers];
  }
  return kept.found[1];
}

function keep(props: MemoProps, last: Kept | undefined): Kept {
  const handlers: Handler[] = [];
  const kept: Kept = { content: null, relays: [], latest: props, found: [props, handlers] };
  kept.content = changeHandlers(props.render(), (first) => {
    const index = handlers.push(first) - 1;
    // A function that stays the same keeps its relay, as a child may have it among the dependencies of an effect.
    const earlier = last?.relays[index];
    const relay: Relay =
      earlier?.first === first
        ? earlier
        : { first, kept, call: (...args) => latestHandlers(relay.kept)[index]?.(...args) };
    kept.relays.push(relay);
    return relay.call;
  });
  return kept;
}

export const AutoMemo = /* @__PURE__ */ forwardRef<Element, MemoProps>(function AutoMemo(props, ref) {
  // An ejected copy may run as a server component, which has no refs and renders only once.
  if (typeof useRef !== 'function') return props.render();
  const committed = useRef<Kept>(undefined);
  const last = committed.current;
  const kept = last && isUnchanged(last.latest, props) ? last : keep(props, last);
  useInsertionEffect(() => {
    kept.latest = props;
    if (kept === committed.current) return;
    committed.current = kept;
    for (const relay of kept.relays) relay.kept = kept;
  });
  return ref || hasAdded(props) ? withAdded(kept.content, addedTo(props), ref) : kept.content;
}) as unknown as (props: MemoProps) => ReactNode;
