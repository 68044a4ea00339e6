/**
 * The check of a server, whose HTML may never be hydrated. A server keeps no tree and runs no effect, so we look at what
 * each component returns, and judge when the last has. React's elements and Preact's are alike enough for this.
 */
import { checkHidden, holdsOurStyle, isOurStyle, type Part } from './check.ts';

type Render = (...args: unknown[]) => unknown;

/** What `forwardRef`, `memo` and `lazy` make. A server component's output may be lazy too. */
interface Wrapping {
  render?: unknown;
  type?: unknown;
  _init?: Render;
}

interface Element {
  type: unknown;
  props: { style?: unknown; children?: unknown; mode?: unknown };
}

/** One of Preact's signals has a `type` and `props` too, but no key. */
const isElement = (node: unknown): node is Element => 'props' in Object(node) && 'key' in Object(node);

const withChildren = (element: Element, children: unknown): Element => ({
  ...element,
  props: { ...element.props, children },
});

/** The elements as they are written, with no component rendered. */
const writtenParts = (node: unknown): Part[] =>
  [node]
    .flat(Infinity)
    .filter(isElement)
    .map(({ props }) => ({ style: props.style, children: () => writtenParts(props.children) }));

/** The same component, except that `then` gets what it renders. `asElement` is for a `lazy` that gives no component. */
function followed(type: unknown, then: Render, asElement: (type: unknown) => Element): unknown {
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

/** Content that renders the same HTML, or throws if the style has reached none of its elements. */
export function checkedOnServer<Content>(content: Content, name: string): Content {
  const outermost: Part[] = [];
  let isReached = false;
  /** How many components have yet to render. */
  let pending = 0;

  /** The function for a component to call with its output. */
  function expectOutput(isOutermost: boolean): Render {
    let counted = 1;
    pending++;
    return (output) => {
      // A component that sets its state while it renders is called again, and its earlier output is dropped.
      const others = (pending -= counted);
      const watched = watch(output, isOutermost);
      counted = pending - others;
      checkHidden(outermost, name, "so it shows in the server's HTML", isReached || pending > 0);
      return watched;
    };
  }

  function watch(node: unknown, isOutermost: boolean): unknown {
    if (isReached && !isOutermost) return node;
    if (isElement(node)) return watchElement(node, isOutermost);
    if (typeof node === 'function') return followed(node, expectOutput(isOutermost), Object);
    if (Object(node) !== node) {
      if (isOutermost && typeof node !== 'boolean') outermost.push({ text: String(node ?? '') });
      return node;
    }
    const other = node as Wrapping & Partial<Promise<unknown>> & { status?: string; value?: unknown };
    if (Symbol.iterator in other) return Array.from(other as [], (each) => watch(each, isOutermost));
    if (other._init) return { ...other, _init: followed(other._init, expectOutput(isOutermost), Object) };
    // A new promise would suspend where one that React has seen settle does not.
    if (other.status === 'fulfilled') return watch(other.value, isOutermost);
    return other.then ? Promise.resolve(other).then(expectOutput(isOutermost)) : node;
  }

  function watchElement(element: Element, isOutermost: boolean): Element {
    const { type, props } = element;
    const kind: string = (typeof type === 'symbol' ? type : Object(type).$$typeof)?.description ?? '';
    if (typeof type === 'function' || /memo|forward_ref|lazy/.test(kind)) {
      const asElement = (inner: unknown): Element => ({ ...element, type: inner });
      return { ...element, type: followed(type, expectOutput(isOutermost), asElement) };
    }
    if (kind === 'react.activity' && props.mode === 'hidden') return element;
    if (isOutermost && (typeof type === 'string' || kind === 'react.suspense'))
      outermost.push({ style: props.style });
    // Its content may never come, and it would swallow our error. So the rest is judged without waiting for it.
    if (kind === 'react.suspense') {
      isReached ||= holdsOurStyle(writtenParts(props.children), name);
      return isOutermost ? withChildren(element, checkedOnServer(props.children, name)) : element;
    }
    isReached ||= typeof type === 'string' && isOurStyle(props.style, name);
    return withChildren(element, watch(props.children, isOutermost && typeof type !== 'string'));
  }

  return expectOutput(true)(content) as Content;
}
