/** Turns what TypeScript says of lowered files into diagnostics of the files as written. */
import { type Diagnostic as CompilerDiagnostic, isHabit } from '../../compiler/index.ts';
import { toSource } from '../../emit/text/positions.ts';
import { lineStarts } from '../../syntax/lines.ts';
import {
  CATEGORY,
  cleanDiagnostics,
  COMPILER_CODE,
  compilerMessage,
  type TypeDiagnostic,
  UNUSED,
} from '../../typescript/messages.ts';
import type { LoweredFile, LoweredFiles } from './files.ts';

export interface FileName {
  fileName: string;
  /** What TypeScript 5 and 6 sort by. */
  path?: string;
}

export interface Diagnostic extends TypeDiagnostic {
  file: FileName | undefined;
  relatedInformation?: Diagnostic[];
}

/** Stands in for a source file when a diagnostic is printed. */
export class WrittenFile implements FileName {
  readonly fileName: string;
  readonly path: string | undefined;
  readonly text: string;

  constructor({ fileName, path }: FileName, text: string) {
    this.fileName = fileName;
    this.path = path;
    this.text = text;
  }
}

/** Cleans and moves diagnostics. Those that have been through it already are left alone. */
export function restore(diagnostics: readonly Diagnostic[], files: LoweredFiles): Diagnostic[] {
  const loweredOf = ({ file }: Diagnostic): LoweredFile | undefined =>
    file && !(file instanceof WrittenFile) ? files.get(file.fileName) : undefined;

  function move(diagnostic: Diagnostic): Diagnostic {
    const { file, start, length = 0 } = diagnostic;
    const moved = { ...diagnostic, relatedInformation: diagnostic.relatedInformation?.map(move) };
    const lowering = loweredOf(diagnostic)?.lowering;
    if (!file || !lowering || start === undefined) return moved;
    const span = toSource(lowering.segments, { start, end: start + length });
    return {
      ...moved,
      file: new WrittenFile(file, lowering.source),
      start: span.start,
      length: span.end - span.start,
    };
  }

  const groups = new Map<LoweredFile | undefined, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const lowered = loweredOf(diagnostic);
    if (!groups.get(lowered)?.push(diagnostic)) groups.set(lowered, [diagnostic]);
  }
  return [...groups].flatMap(([lowered, group]) => (lowered ? clean(group, lowered) : group)).map(move);
}

function clean(group: Diagnostic[], lowered: LoweredFile): Diagnostic[] {
  if (lowered.lowering) {
    // The one use of a name may be in a directive that has an error.
    const meant = lowered.diagnostics.length > 0 ? group.filter(({ code }) => !UNUSED.has(code)) : group;
    return cleanDiagnostics(meant, lowered.lowering);
  }
  // TypeScript stumbles over `x-model.trim` too, and then over much of what follows.
  const habit = lowered.diagnostics.find(isHabit);
  const file = group[0]?.file;
  return habit && file ? [fromCompiler(habit, file, lowered)] : group;
}

/** TypeScript's semantic diagnostics, restored, and the compiler's errors for the files in `scope`. */
export function withCompilerErrors(
  semantic: readonly Diagnostic[],
  scope: readonly FileName[],
  files: LoweredFiles,
): Diagnostic[] {
  let diagnostics = restore(semantic, files);
  for (const file of scope) {
    const lowered = files.get(file.fileName);
    const errors = lowered?.diagnostics ?? [];
    if (!lowered || !errors[0]) continue;

    if (errors[0].code === 'syntax-error') {
      // TypeScript got the directives uncompiled, so only what it says of the faulty line can be trusted.
      const { line } = errors[0].loc;
      const [from = 0, to = Infinity] = lineStarts(lowered.source).slice(line - 1);
      const isInFile = (each: Diagnostic): boolean => each.file?.fileName === file.fileName;
      diagnostics = diagnostics.filter(
        (each) => !isInFile(each) || (from <= (each.start ?? 0) && (each.start ?? 0) < to),
      );
      if (diagnostics.some(isInFile)) continue;
    }
    diagnostics.push(...errors.map((error) => fromCompiler(error, file, lowered)));
  }
  return diagnostics;
}

/** A mistake in our options, which belongs to no source file. */
export const optionsDiagnostic = (messageText: string): Diagnostic => ({
  file: undefined,
  start: undefined,
  length: undefined,
  code: COMPILER_CODE,
  category: CATEGORY.error,
  messageText,
});

function fromCompiler(diagnostic: CompilerDiagnostic, file: FileName, { source }: LoweredFile): Diagnostic {
  return {
    file: new WrittenFile(file, source),
    start: diagnostic.start,
    length: Math.min(diagnostic.end, source.length) - diagnostic.start,
    code: COMPILER_CODE,
    category: CATEGORY.error,
    messageText: compilerMessage(diagnostic),
  };
}
