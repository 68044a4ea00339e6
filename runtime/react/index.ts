'use client';

export { AutoMemo } from './auto-memo.ts';
export { type DirectiveProps, propsFor } from './custom.ts';
export { withField } from './form-field.ts';
export { forwarded, observed, Rendered } from './forward.ts';
export { Memo } from './memo.ts';
export { useLatest, withLatest } from './latest.ts';
export { listen, oncePerMount } from './listeners.ts';
export { bindSelect, withOptions } from './select.ts';
export { withShow } from './show.ts';
export { typedText, typedValue } from './typed-text.ts';
