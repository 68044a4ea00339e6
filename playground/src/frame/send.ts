import type { FromFrame } from './protocol.ts';

/** Kept here because the visitor's code may assign to a global named `parent`. */
export const page = window.parent;

export const send = (message: FromFrame): void => page.postMessage(message, '*');
