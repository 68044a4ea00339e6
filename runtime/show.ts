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
