/** `runtime/react` as server components see it. */
import { createElement, type ReactElement, type ReactNode } from 'react';
import { withMark } from './mark.ts';
import type { MemoProps } from './memo.ts';
import { Show, type ShowProps } from './show.ts';

export { type DirectiveProps, propsFor } from './custom.ts';
export { withField } from './form-field.ts';
export { forwarded, observed, Rendered } from './forward.ts';
export { useLatest, withLatest } from './latest.ts';
export { listen, oncePerMount } from './listeners.ts';
export { bindSelect, withOptions } from './select.ts';
export { typedText, typedValue } from './typed-text.ts';

/** A server component renders once per request, and could not pass `render` to a client component. */
export const Memo = ({ render }: MemoProps): ReactNode => render();

export const AutoMemo = Memo;

/** The element may be a server component, whose props cannot be sent to the client. So only what it renders is. */
export function withShow(element: ReactElement, isShown: unknown, name: string): ReactElement {
  // A mark that is `undefined` would be lost on the way.
  const content = isShown ? element : withMark(element, name, null);
  const $wrapped: ShowProps['$wrapped'] = { element: content, settings: [!!isShown, name] };
  return createElement(Show, { key: element.key ?? undefined, $wrapped });
}
