/** Where only the style can hide a component, development builds make sure that it has. */

export interface Props {
  style?: unknown;
  hidden?: unknown;
  popover?: unknown;
  open?: unknown;
  type?: unknown;
  dangerouslySetInnerHTML?: unknown;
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

const flatten = (style: unknown): { display?: string; opacity?: unknown } =>
  Object.assign({}, ...[style].flat(Infinity));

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

/** Widgets keep such elements beside the one that takes their style, and show them only on demand or never. */
function isTuckedAway({ type, props = {} }: Part): boolean {
  if (type === 'input') return props.type === 'hidden' || flatten(props.style).opacity === 0;
  return type === 'dialog' ? !props.open : type === 'datalist' || type === 'noscript' || !!props.popover;
}

export const isOnShow = (part: Part): boolean => isVisible(part) && !isTuckedAway(part);

/** Elements that show something with no text in them. The capitals are React Native's. */
const DRAWN =
  /^(img|svg|video|audio|canvas|iframe|embed|object|input|select|textarea|button|progress|meter|hr)$|Image|TextInput/;

/** The first text or picture or field that no hidden element lies around. An empty box does not count. */
function firstContent(parts: Part[]): string | undefined {
  for (const part of parts) {
    const { type, props, text, children } = part;
    if (text?.trim()) return JSON.stringify(text.trim());
    if (!isOnShow(part)) continue;
    if (DRAWN.test(String(type)) || props?.dangerouslySetInnerHTML) return `<${type}>`;
    const inner = firstContent(children?.() ?? []);
    if (inner) return inner;
  }
  return undefined;
}

function refuse(name: string, reason: string): never {
  throw new Error(`x-show cannot hide <${name}>, as ${reason}. Put x-show on an element around it.`);
}

/** `parts` are the outermost that the component has rendered. `limit` says why the style is all that there is. */
export function checkReached(parts: Part[], name: string, limit: string, isReached = false): void {
  if (parts.some(({ text }) => text?.trim())) refuse(name, 'it renders bare text');
  if (parts.some(isVisible) && !isReached && !holdsOurStyle(parts, name))
    refuse(name, `its style reaches no element, and ${limit}`);
}

/** A style that is passed to an inner element leaves the rest on show, such as the label of a field. */
export function checkNothingShows(parts: Part[], name: string, limit: string): void {
  const content = firstContent(parts);
  if (content) refuse(name, `its style reaches no element around ${content}, and ${limit}`);
}

/** Both checks, for a tree that has been rendered. */
export function checkHidden(parts: Part[], name: string, limit: string, isReached = false): void {
  checkReached(parts, name, limit, isReached);
  checkNothingShows(parts, name, limit);
}
