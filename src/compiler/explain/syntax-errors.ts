/** Turns the parser's errors into diagnostics. */
import { isTypeScript } from '../../syntax/extensions.ts';
import { MAX_DEPTH, MAX_FILE_LENGTH } from '../../syntax/limits.ts';
import type { ParseError } from '../../syntax/parse.ts';
import { createDiagnostic, type Diagnostic } from '../core/diagnostics.ts';
import type { ResolvedOptions } from '../core/options.ts';
import { findHabit } from './habits.ts';

const LIMITS = { 'too-deep': MAX_DEPTH, 'file-too-large': MAX_FILE_LENGTH };

const placeOf = ({ pos, loc }: ParseError) => ({ start: pos, end: pos + 1, loc: { start: loc } });

/** For a file that was refused for its size or its depth. */
export function limitDiagnostic(error: ParseError, prefix: string): Diagnostic | undefined {
  const code = error.reasonCode as keyof typeof LIMITS;
  return code in LIMITS ? createDiagnostic(prefix, code, placeOf(error), { limit: LIMITS[code] }) : undefined;
}

export function syntaxDiagnostic(
  error: ParseError,
  source: string,
  filename: string | undefined,
  options: ResolvedOptions,
): Diagnostic {
  const { message, pos } = error;
  const { prefix } = options;
  const known = limitDiagnostic(error, prefix) ?? findHabit(source, pos, options);
  if (known) return known;
  const reason = message.replace(/ \(\d+:\d+\)$/, '');
  return createDiagnostic(prefix, 'syntax-error', placeOf(error), {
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
