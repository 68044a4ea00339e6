/**
 * The check of a server, whose HTML may never be hydrated. A server keeps no tree and runs no effect, so we look at what
 * each component returns, and judge when the last has. React's elements and Preact's are alike enough for this.
 */
import {
  checkedAs,
  checkNothingShows,
  checkReached,
  isHandedStyle,
  isOurStyle,
  isOnShow,
  type Part,
  type Props,
} from './check.ts';

type Render = (...args: unknown[]) => unknown;

/** What `forwardRef`, `memo` and `lazy` make. A server component's output may be lazy too. */
interface Wrapping {
  render?: unknown;
  type?: unknown;
  _init?: Render;
}

interface AnyElement {
  type: unknown;
  props: Props & { mode?: unknown; fallback?: unknown };
}

/** All the content, or that of one `Suspense`. React cannot hide what it hydrates later, so that needs the style itself. */
interface Region {
  outermost: Part[];
  isReached: boolean;
  /** One for each component that has yet to render. */
  pending: Set<object>;
}

interface Place {
  /** Those that it lies in. */
  regions: Region[];
  isOutermost: boolean;
  /** No hidden element lies around it. */
  isExposed: boolean;
}

const LIMIT = "so it shows in the server's HTML";

/** One of Preact's signals has a `type` and `props` too, but no key. */
const isElement = (node: unknown): node is AnyElement => 'props' in Object(node) && 'key' in Object(node);

/** The same component, except that `then` gets what it renders. `asElement` is for a `lazy` that gives no component. */
function followed(type: unknown, then: Render, asElement: (type: unknown) => AnyElement): unknown {
  if (typeof type === 'function') {
    return new Proxy(type, {
      apply: (own, self, args) => then(Reflect.apply(own, self, args)),
      construct(own, args) {
        const instance = Reflect.construct(own, args);
        return Object.assign(instance, { render: followed(instance.render, then, asElement) });
      },
    });
  }
  const wrapping: Wrapping = Object(type);
  const { render, type: inner, _init } = wrapping;
  if (render) return { ...wrapping, render: followed(render, then, asElement) };
  if (inner) return { ...wrapping, type: followed(inner, then, asElement) };
  if (_init) return { ...wrapping, _init: (payload: unknown) => followed(_init(payload), then, asElement) };
  return () => then(asElement(type));
}

/** An element that renders the same HTML, or throws if that shows. */
export function checkedOnServer<Content>(content: Content, name: string): Content {
  const all: Region[] = [];
  const exposed: Part[] = [];
  let hasFallback = false;

  function newRegion(): Region {
    const region: Region = { outermost: [], isReached: false, pending: new Set() };
    all.push(region);
    return region;
  }

  /** An element that calls `look` only if it is rendered. The output of a component that renders twice is not. */
  function whenRendered(look: () => unknown): unknown {
    // React calls a component again to find its place in a stack trace.
    let watched: [unknown] | undefined;
    function Checked(): unknown {
      watched ??= [look()];
      for (const { outermost, isReached, pending } of all)
        checkReached(outermost, name, LIMIT, isReached || pending.size > 0);
      // A style that reaches nothing is the plainer fault, so this waits. But what has suspended may never come.
      if (hasFallback || all.every(({ pending }) => pending.size === 0))
        checkNothingShows(exposed, name, LIMIT);
      return watched[0];
    }
    return { ...content, type: Checked, key: null, props: {} };
  }

  /** The function for a component to call with its output. */
  function expectOutput(place: Place): Render {
    const ticket = {};
    for (const { pending } of place.regions) pending.add(ticket);
    return (output) =>
      whenRendered(() => {
        for (const { pending } of place.regions) pending.delete(ticket);
        return watch(output, place);
      });
  }

  function watch(node: unknown, place: Place): unknown {
    if (!place.isExposed && place.regions.every(({ isReached }) => isReached)) return node;
    if (isElement(node)) return watchElement(node, place);
    if (typeof node === 'function') return followed(node, expectOutput(place), Object);
    if (Object(node) !== node) {
      if (typeof node !== 'boolean') note({ text: String(node ?? '') }, place);
      return node;
    }
    const other = node as Wrapping & Partial<Promise<unknown>> & { status?: string; value?: unknown };
    if (Symbol.iterator in other) return Array.from(other as [], (each) => watch(each, place));
    if (other._init) return { ...other, _init: followed(other._init, expectOutput(place), Object) };
    // A new promise would suspend where one that React has seen settle does not.
    if (other.status === 'fulfilled') return watch(other.value, place);
    return other.then ? Promise.resolve(other).then(expectOutput(place)) : node;
  }

  function note(part: Part, { regions, isOutermost, isExposed }: Place): void {
    if (isExposed) exposed.push(part);
    for (const region of regions) {
      if (isOutermost) region.outermost.push(part);
      region.isReached ||= isOurStyle(part.props?.style, name);
    }
  }

  function watchElement(element: AnyElement, place: Place): AnyElement {
    const { type, props } = element;
    if (checkedAs.get(props) === name) return element;
    const kind: string = (typeof type === 'symbol' ? type : Object(type).$$typeof)?.description ?? '';
    if (typeof type === 'function' || /memo|forward_ref|lazy/.test(kind)) {
      const asElement = (inner: unknown): AnyElement => ({ ...element, type: inner });
      return { ...element, type: followed(type, expectOutput(place), asElement) };
    }
    if (kind === 'react.activity' && props.mode === 'hidden') return element;
    if (kind === 'react.suspense') return { ...element, props: watchSuspense(props, place) };
    let inside = place;
    if (typeof type === 'string') {
      note({ type, props }, place);
      inside = { ...place, isOutermost: false, isExposed: place.isExposed && isOnShow({ type, props }) };
    }
    return { ...element, props: { ...props, children: watch(props.children, inside) } };
  }

  /** A `Suspense` swallows an error from its content. It then renders its fallback, where we judge again. */
  function watchSuspense(props: AnyElement['props'], place: Place): AnyElement['props'] {
    const own = newRegion();
    const fallback = whenRendered(() => {
      hasFallback = true;
      // What is still suspended may never come, so it is waited for only if it has the style.
      if (!isHandedStyle(props.children, name))
        for (const { pending } of place.regions) own.pending.forEach((ticket) => pending.delete(ticket));
      return watch(props.fallback, place);
    });
    return {
      ...props,
      fallback,
      children: watch(props.children, { ...place, regions: [...place.regions, own] }),
    };
  }

  const checked = expectOutput({ regions: [newRegion()], isOutermost: true, isExposed: true })(
    content,
  ) as AnyElement;
  checkedAs.set(checked.props, name);
  return checked as Content;
}
