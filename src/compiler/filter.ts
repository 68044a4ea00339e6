import type { ResolvedOptions } from './options.ts';
import { TAGS_MODULE } from './tags/imports.ts';
import { DIRECTIVE_NAMES } from './uses.ts';

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Matches the text of every file that the compiler could change or refuse, so others need no parsing. */
export function directivePattern({ prefix, directives }: ResolvedOptions): RegExp {
  const builtIn = `${escape(prefix)}-(?:${DIRECTIVE_NAMES.join('|')})(?:[^a-zA-Z0-9-]|$)`;
  const custom = directives.map(({ type, name }) =>
    type === 'element' ? `<\\s*${escape(name)}` : escape(name),
  );
  return new RegExp([builtIn, escape(TAGS_MODULE), ...custom].join('|'));
}
