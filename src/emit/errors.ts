import { codeFrameColumns } from '@babel/code-frame';
import type { Diagnostic, DiagnosticCode } from '../compiler/diagnostics.ts';

/** The first error of a file, as a build throws it. */
export class CompileError extends Error {
  override name = 'CompileError';
  readonly code: DiagnosticCode;
  /** Lines count from 1 and columns from 0. The message counts both from 1, as editors do. */
  readonly loc: Diagnostic['loc'];
  /** The message without the place and the frame. */
  readonly reason: string;
  readonly frame: string;
  /** All of the file's diagnostics. */
  readonly diagnostics: Diagnostic[];

  constructor(first: Diagnostic, diagnostics: Diagnostic[], source: string, filename: string | undefined) {
    const frame = codeFrame(source, first);
    super(`${describe(first, filename)}\n\n${frame}`);
    this.code = first.code;
    this.loc = first.loc;
    this.reason = first.message;
    this.frame = frame;
    this.diagnostics = diagnostics;
  }
}

/** One line: the place, the message and the code. */
export function describe({ loc, message, code }: Diagnostic, filename: string | undefined): string {
  const place = filename
    ? `${filename}:${loc.line}:${loc.column + 1}`
    : `line ${loc.line}, column ${loc.column + 1}`;
  return `${place}: ${message} [${code}]`;
}

const LONGEST_LINE = 300;

function codeFrame(source: string, { loc, start, end }: Diagnostic): string {
  const width = source.slice(start, end).search(/[\r\n]|$/);
  const column = loc.column + 1;
  // A minified line would fill the terminal.
  if (column > LONGEST_LINE) return `> ${loc.line} | …${source.slice(start, start + Math.min(width, 80))}…`;
  const frame = codeFrameColumns(source, {
    start: { line: loc.line, column },
    end: { line: loc.line, column: Math.min(column + width, LONGEST_LINE) },
  });
  return frame.replace(/.+/g, (line) =>
    line.length > 2 * LONGEST_LINE ? `${line.slice(0, 2 * LONGEST_LINE)}…` : line,
  );
}

export function throwFirstError(
  diagnostics: Diagnostic[],
  source: string,
  filename: string | undefined,
): void {
  const first = diagnostics.find(({ severity }) => severity === 'error');
  if (first) throw new CompileError(first, diagnostics, source, filename);
}
