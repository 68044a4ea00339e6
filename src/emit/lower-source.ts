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
    return { diagnostics: [syntaxDiagnostic(error, options)] };
  }
}

function syntaxDiagnostic(
  { message, pos, loc, reasonCode }: ParseError,
  { prefix }: ResolvedOptions,
): Diagnostic {
  const place = { start: pos, end: pos + 1, loc: { start: loc } };
  if (reasonCode === 'too-deep') return createDiagnostic(prefix, reasonCode, place, { limit: MAX_DEPTH });
  if (reasonCode === 'file-too-large')
    return createDiagnostic(prefix, reasonCode, place, { limit: MAX_FILE_LENGTH });
  return createDiagnostic(prefix, 'syntax-error', place, { reason: message.replace(/ \(\d+:\d+\)$/, '') });
}
