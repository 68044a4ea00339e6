/** Source text in, lowered text out: what every host but Babel builds on. It runs in a browser too. */
import type { ParserOptions } from '@babel/parser';
import { type Compilation, compile } from '../compiler/compile.ts';
import { createDiagnostic, type Diagnostic } from '../compiler/diagnostics.ts';
import { MAX_DEPTH, MAX_FILE_LENGTH } from '../compiler/limits.ts';
import type { ResolvedOptions } from '../compiler/options.ts';
import { isParseError, type ParseError, parseFile } from './parse.ts';
import { type EmittedText, emitText } from './text.ts';

export interface LoweredSource {
  /** Absent if nothing changed. With errors, a best effort for editors. */
  emitted?: EmittedText;
  /** Absent if the source does not parse. */
  compilation?: Compilation;
  diagnostics: Diagnostic[];
}

/** Faults in the source come back as diagnostics; they are never thrown. */
export function lowerSource(
  source: string,
  filename: string | undefined,
  options: ResolvedOptions,
  parserOptions?: ParserOptions,
): LoweredSource {
  try {
    const ast = parseFile(source, filename, parserOptions);
    const compilation = compile(ast.program, options, filename);
    const emitted = compilation.edits.length > 0 ? emitText(source, ast, compilation) : undefined;
    return { emitted, compilation, diagnostics: compilation.diagnostics };
  } catch (error) {
    if (!isParseError(error)) throw error;
    return { diagnostics: [syntaxDiagnostic(error, options, mayBeNewFlow(source, filename, error.pos))] };
  }
}

function syntaxDiagnostic(
  { message, pos, loc, reasonCode }: ParseError,
  { prefix }: ResolvedOptions,
  isNewFlow: boolean,
): Diagnostic {
  const place = { start: pos, end: pos + 1, loc: { start: loc } };
  if (reasonCode === 'too-deep') return createDiagnostic(prefix, reasonCode, place, { limit: MAX_DEPTH });
  if (reasonCode === 'file-too-large')
    return createDiagnostic(prefix, reasonCode, place, { limit: MAX_FILE_LENGTH });
  const reason = message.replace(/ \(\d+:\d+\)$/, '');
  return createDiagnostic(prefix, 'syntax-error', place, {
    reason: isNewFlow ? `${reason.replace(/\.$/, '')}. ${NEW_FLOW}` : reason,
  });
}

const NEW_FLOW =
  "If this is Flow's newer syntax, such as `as`, `component` or a conditional type, @babel/parser cannot read it: " +
  'use jsx-directives/babel with babel-plugin-syntax-hermes-parser.';

function mayBeNewFlow(source: string, filename: string | undefined, pos: number): boolean {
  if (/\.[cm]?tsx?$/.test(filename ?? '')) return false;
  const before = source.slice(0, pos);
  const after = source.slice(pos);
  return (
    /@flow\b/.test(before) ||
    /^\s*as\s/.test(after) ||
    (/\b(component|hook)$/.test(before) && /^ +[\w$]+[(<]/.test(after))
  );
}
