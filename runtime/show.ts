import type { KeysOf, PropsOf } from './props.ts';

/** As a property it accepts `false` while the props are a type parameter, which a bare conditional type would not. */
type StyleCheck<Props> = ([Props] extends [never]
  ? { value: false }
  : 'style' extends (unknown extends Props ? string : KeysOf<Props>)
    ? { value: false }
    : { value: 'x-show needs a component that takes a style prop' })['value'];

/** For a component with no style of its own. `component` is there to report one that takes none. */
export function showStyle<Type>(
  isShown: StyleCheck<PropsOf<Type>>,
  style: undefined,
  component: Type,
): { display: 'none' };
/** An element's own style, with `display: none` over it unless `isShown`. */
export function showStyle<const Style>(isShown: unknown, style: Style): Style;
export function showStyle(isShown: unknown, style: unknown): unknown {
  if (isShown) return style;
  // React Native takes functions and arrays, and Preact takes strings.
  if (typeof style === 'function') return (...args: unknown[]) => showStyle(false, style(...args));
  if (typeof style === 'string') return `${style};display:none`;
  const hidden = { display: 'none' };
  return Array.isArray(style) ? [...style, hidden] : { ...(style as object), ...hidden };
}
