'use client';

/** Listens for what React's props cannot: events of the window, outside an element, or that React does not know. */
import { createElement, type ReactElement, useCallback, useEffect, useInsertionEffect, useRef } from 'react';
import { isDevelopment } from '../development.ts';
import type { Site } from '../events.ts';
import { chain } from '../props.ts';
import { type Ref, setRef } from '../ref.ts';
import { ownerOf, partsOf } from './fiber.ts';
import { watchOutside } from './outside.ts';
import { type Props, wrapperOf } from './wrap.ts';

type Handler = (...args: never[]) => unknown;

interface Settings {
  /** Where to listen. By default on the element. */
  on?: 'window' | 'document' | 'outside';
  capture?: boolean;
  /** Another name that the event may come under. */
  alias?: string;
  /** For `outside`: React's prop for the event's capture phase, which also hears from the element's portals. */
  prop?: string;
  site?: Site;
}

interface Listener extends Settings {
  type: string;
  handler: unknown;
}

/** Lets `_once` count per mounted element: the window, or a component's own event, says nothing of that. */
function callAs(owner: object, site: Site = {}, handler: unknown, args: unknown[]): unknown {
  const outer = site.owner;
  site.owner = owner;
  try {
    return handler ? (handler as Handler)(...(args as never[])) : undefined;
  } finally {
    site.owner = outer;
  }
}

function useListener(props: Props, listener: Listener, ownRef: Ref<Element>, element: ReactElement): Props {
  const { type, alias, on, capture = false, prop } = listener;
  const { current: state } = useRef({ listener, node: null as Element | null, inside: new WeakSet<Event>() });
  useInsertionEffect(() => void (state.listener = listener));
  const ref = useCallback((node: Element | null) => setRef(ownRef, (state.node = node)), [ownRef, state]);

  useEffect(() => {
    const { node, inside } = state;
    // The event that made this element appear may still be on its way up.
    const opening = window.event;
    function call(event: Event): void {
      if (event !== opening) callAs(state, state.listener.site, state.listener.handler, [event]);
    }
    if (on === 'outside') return watchOutside(state, type, inside, call);

    // A portal may have put the element in another window.
    const owner = node?.ownerDocument ?? document;
    const target = on === 'window' ? owner.defaultView : on === 'document' ? owner : node;
    const types = alias ? [type, alias] : [type];
    for (const each of types) target?.addEventListener(each, call, { capture, passive: false });
    return () => types.forEach((each) => target?.removeEventListener(each, call, { capture }));
    // Another tag in the same place is another DOM element.
  }, [state, type, alias, on, capture, element.type]);

  if (isDevelopment()) {
    const owner = on === 'outside' && ownerOf(createElement('i'));
    useEffect(() => {
      if (owner && !state.node?.nodeType && partsOf(owner).some(({ node }) => node?.nodeType))
        throw new Error(
          '_outside needs an element, and this component passes its ref to none. Put it on an element around the component.',
        );
    });
  }

  const mark = ({ nativeEvent }: { nativeEvent: Event }): unknown => state.inside.add(nativeEvent);
  const needsNode = on === undefined || on === 'outside' || typeof element.type === 'string';
  return { ...(needsNode && { ref }), ...(prop && { [prop]: chain(mark, props[prop] as Handler) }) };
}

const withListener = /* @__PURE__ */ wrapperOf('Listener', useListener);

type Events = WindowEventMap & DocumentEventMap & HTMLElementEventMap;

/** Adds a native listener for as long as the element is mounted. It calls the handler of the latest render. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the user knows what a custom event carries
export function listen<Type extends string, Custom extends Event = CustomEvent<any>>(
  element: ReactElement,
  type: Type,
  handler: ((event: Type extends keyof Events ? Events[Type] : Custom) => unknown) | null | undefined | false,
  settings?: Settings,
): ReactElement {
  return withListener(element, { ...settings, type, handler });
}

/** For `_once` on a component. `prop` holds the handler. */
export const oncePerMount = /* @__PURE__ */ wrapperOf(
  'Once',
  (props, { prop, site }: { prop: string; site: Site }) => {
    const owner = useRef(null);
    return { [prop]: (...args: unknown[]) => callAs(owner, site, props[prop], args) };
  },
);
