/** Changes to the spelling of names. */

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const camelCase = (text: string): string =>
  text.replace(/-+(.)/g, (_, next: string) => next.toUpperCase());

// The edges of a JSX name, for regular expressions. Turbopack's have no lookbehind, so these take a character.
export const NAME_START = '(?:^|[^a-zA-Z0-9_$-])';
export const NAME_END = '(?:[^a-zA-Z0-9-]|$)';
