import { type Ref, withRef } from './ref.ts';

/**
 * React cannot set `!important`, which a class such as Bootstrap's `d-flex` has. With the space, this key reaches the
 * server's HTML as a second `display`, and means nothing to a browser's style object.
 */
const IMPORTANT = { 'display ': 'none !important' };

/** An element's own style, with `display: none` over it unless `isShown`. `mayHaveClass` is for a DOM element. */
export function showStyle<const Style>(isShown: unknown, style: Style, mayHaveClass?: boolean): Style;
export function showStyle(isShown: unknown, style: unknown, mayHaveClass?: boolean): unknown {
  if (isShown) return style;
  // React Native takes functions and arrays, and Preact takes strings.
  if (typeof style === 'function') return (...args: unknown[]) => showStyle(false, style(...args));
  if (typeof style === 'string') return `${style};display:none`;
  const hidden = { display: 'none', ...(mayHaveClass && IMPORTANT) };
  return Array.isArray(style) ? [...style, hidden] : { ...(style as object), ...hidden };
}

/** React takes the priority off again when it next sets `display`. */
export function keepHidden(node: Partial<HTMLElement> | null): void {
  node?.style?.setProperty('display', 'none', 'important');
}

/** The ref of an element that a class could show. It adds none on a server, as a server component may have no ref. */
export function showRef<Own = undefined>(isShown: unknown, own?: Own): Own;
export function showRef(isShown: unknown, own?: Ref<HTMLElement>): Ref<HTMLElement> {
  return isShown || typeof document === 'undefined' ? own : withRef<HTMLElement>(keepHidden, own);
}
