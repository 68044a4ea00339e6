/** Changes to the spelling of names. */

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const camelCase = (text: string): string =>
  text.replace(/-+(.)/g, (_, next: string) => next.toUpperCase());
