import { codeFrameColumns } from '@babel/code-frame';
import type { Diagnostic, DiagnosticCode } from '../compiler/index.ts';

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
  const width = source.slice(start, end).search(/[\r\n\u2028\u2029]|$/);
  const column = loc.column + 1;
  // A minified line would fill the terminal.
  if (column > LONGEST_LINE) return `> ${loc.line} | …${source.slice(start, start + Math.min(width, 80))}…`;
  const frame = codeFrameColumns(source.replace(/^\uFEFF/, ''), {
    start: { line: loc.line, column },
    end: { line: loc.line, column: Math.min(column + width, LONGEST_LINE) },
  });
  return alignMarker(frame).replace(/.+/g, (line) =>
    line.length > 2 * LONGEST_LINE ? `${line.slice(0, 2 * LONGEST_LINE)}…` : line,
  );
}

// Emoji need no help: most are two code units long, as they are two cells wide.
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6]/;

/** A terminal gives a CJK character two cells. */
function alignMarker(frame: string): string {
  return frame.replace(
    /^(>.*\n)( +\|[ \t]*\^+)$/m,
    (_, line: string, marker: string) =>
      line + marker.replace(/[ ^]/g, (cell, at: number) => (WIDE.test(line.charAt(at)) ? cell + cell : cell)),
  );
}

export function throwFirstError(
  diagnostics: Diagnostic[],
  source: string,
  filename: string | undefined,
): void {
  const [first] = diagnostics;
  if (first) throw new CompileError(first, diagnostics, source, filename);
}
