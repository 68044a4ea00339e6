'use client';

export { Memo } from './memo.ts';
export { bindSelect, withOptions } from './select.ts';
export { typedText, typedValue } from './typed-text.ts';
