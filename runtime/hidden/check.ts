/** Where only the style can hide a component, development builds make sure that it has. */

export interface Props {
  style?: unknown;
  hidden?: unknown;
  children?: unknown;
}

/** An element or a text that the component has rendered. */
export interface Part {
  type?: unknown;
  props?: Props;
  node?: Partial<HTMLElement> | null | undefined;
  text?: string;
  children?(): Part[];
}

const markOf = (name: string): string => `--x-show-${name}`;

/**
 * The style with a mark that tells it from that of an element which is hidden for a reason of its own. The mark has no
 * value (`undefined`, or the `null` that is given), so a spread copies it and no renderer applies it.
 */
export function marked(style: unknown, name: string, value?: null): unknown {
  // React Native takes functions and arrays, and Preact takes strings.
  if (typeof style === 'function') return (...args: unknown[]) => marked(style(...args), name);
  if (typeof style === 'string') return `${style}/*${markOf(name)}*/`;
  if (Array.isArray(style)) return [...style.slice(0, -1), marked(style[style.length - 1], name)];
  return { ...(style as object), [markOf(name)]: value };
}

/**
 * The props of each element that has a check of its own, with the name in its mark. A component may hide a namesake inside
 * itself, whose mark is the same, so a check does not look into one.
 */
export const checkedAs = /* @__PURE__ */ new WeakMap<object, string>();

const flatten = (style: unknown): { display?: string } => Object.assign({}, ...[style].flat(Infinity));

/** In a string, the last `display` counts. */
const hides = (style: unknown): boolean =>
  (typeof style === 'string' ? /.*display:\s*(\w+)/s.exec(style)?.[1] : flatten(style).display) === 'none';

/** Whether this is the marked style, and nothing has overridden its `display`. */
export const isOurStyle = (style: unknown, name: string): boolean =>
  hides(style) &&
  (typeof style === 'string' ? style.includes(`${markOf(name)}*/`) : markOf(name) in flatten(style));

const holdsOurStyle = (parts: Part[], name: string): boolean =>
  parts.some(
    ({ props, children }) => isOurStyle(props?.style, name) || holdsOurStyle(children?.() ?? [], name),
  );

/** Whether one of these elements, which have not rendered yet, is given the style. */
export const isHandedStyle = (elements: unknown, name: string): boolean =>
  [elements].flat(Infinity).some((element) => {
    const { props } = Object(element) as Part;
    return !!props && (isOurStyle(props.style, name) || isHandedStyle(props.children, name));
  });

const NEVER_SHOWN = /^(style|script|link|meta|title|template)$/;

const isVisible = ({ type, props, node }: Part): boolean =>
  !!props &&
  !props.hidden &&
  !hides(props.style) &&
  node?.style?.display !== 'none' &&
  !NEVER_SHOWN.test(String(type));

/** `parts` are the outermost that the component has rendered. `limit` says why the style is all that there is. */
export function checkHidden(parts: Part[], name: string, limit: string, isReached = false): void {
  function refuse(reason: string): never {
    throw new Error(`x-show cannot hide <${name}>, as ${reason}. Put x-show on an element around it.`);
  }
  if (parts.some(({ text }) => text?.trim())) refuse('it renders bare text');
  if (parts.some(isVisible) && !isReached && !holdsOurStyle(parts, name))
    refuse(`its style reaches no element, and ${limit}`);
}
