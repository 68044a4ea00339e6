'use client';

export { bindSelect, withOptions } from './select.ts';
export { typedText, typedValue } from './typed-text.ts';
