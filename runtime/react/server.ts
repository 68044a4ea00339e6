/** `runtime/react` as server components see it. */
import type { ReactNode } from 'react';
import type { MemoProps } from './memo.ts';

export { type DirectiveProps, propsFor } from './custom.ts';
export { useLatest, withLatest } from './latest.ts';
export { listen, oncePerMount } from './listeners.ts';
export { bindSelect, withOptions } from './select.ts';
export { typedText, typedValue } from './typed-text.ts';

/** A server component renders once per request, and could not pass `render` to a client component. */
export const Memo = ({ render }: MemoProps): ReactNode => render();
