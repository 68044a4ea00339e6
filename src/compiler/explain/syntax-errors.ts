/** Turns the parser's errors into diagnostics. */
import { isTypeScript } from '../../syntax/extensions.ts';
import { MAX_DEPTH, MAX_FILE_LENGTH } from '../../syntax/limits.ts';
import type { ParseError } from '../../syntax/parse.ts';
import { createDiagnostic, type Diagnostic } from '../core/diagnostics.ts';
import type { ResolvedOptions } from '../core/options.ts';
import { findHabit } from './habits.ts';

export function syntaxDiagnostic(
  { message, pos, loc, reasonCode }: ParseError,
  source: string,
  filename: string | undefined,
  options: ResolvedOptions,
): Diagnostic {
  const { prefix } = options;
  const place = { start: pos, end: pos + 1, loc: { start: loc } };
  if (reasonCode === 'too-deep') return createDiagnostic(prefix, reasonCode, place, { limit: MAX_DEPTH });
  if (reasonCode === 'file-too-large')
    return createDiagnostic(prefix, reasonCode, place, { limit: MAX_FILE_LENGTH });
  const habit = findHabit(source, pos, options);
  if (habit) return habit;
  const reason = message.replace(/ \(\d+:\d+\)$/, '');
  return createDiagnostic(prefix, 'syntax-error', place, {
    reason: mayBeNewFlow(source, filename, pos) ? `${reason.replace(/\.$/, '')}. ${NEW_FLOW}` : reason,
  });
}

const NEW_FLOW =
  "If this is Flow's newer syntax, such as `as`, `component` or a conditional type, @babel/parser cannot read it: " +
  'use jsx-directives/babel with babel-plugin-syntax-hermes-parser.';

function mayBeNewFlow(source: string, filename: string | undefined, pos: number): boolean {
  if (isTypeScript(filename ?? '')) return false;
  const before = source.slice(0, pos);
  const after = source.slice(pos);
  return (
    /@flow\b/.test(before) ||
    /^\s*as\s/.test(after) ||
    (/\b(component|hook)$/.test(before) && /^ +[\w$]+[(<]/.test(after))
  );
}
