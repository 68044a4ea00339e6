import type { ResolvedOptions } from './options.ts';
import { DIRECTIVE_NAMES } from './uses.ts';

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Matches the text of every file that the compiler could change or refuse, so others need no parsing. */
export function directivePattern({ prefix }: ResolvedOptions): RegExp {
  return new RegExp(`${escape(prefix)}-(?:${DIRECTIVE_NAMES.join('|')})(?:[^a-zA-Z0-9-]|$)`);
}
