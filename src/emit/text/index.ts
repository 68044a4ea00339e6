/** The text emitter: applies a compilation to the source, leaving untouched text as it is. */
import type * as t from '@babel/types';
import type { Compilation } from '../../compiler/index.ts';
import { newlineOf } from '../../syntax/lines.ts';
import { endOf, startOf } from '../../syntax/ranges.ts';
import { countFileComments } from '../pragmas.ts';
import type { Segment } from './output.ts';
import { Printer } from './printer.ts';
import { endOfLine } from './statements.ts';

export interface EmittedText {
  code: string;
  /** They cover all of `code`, in order. */
  segments: Segment[];
}

export function emitText(source: string, ast: t.File, compilation: Compilation): EmittedText {
  const { header } = compilation;
  const printer = new Printer(source, compilation);
  let position = 0;
  if (header.statements.length > 0) {
    const newline = newlineOf(source);
    const previous = ast.program.body[header.index - 1];
    position = previous ? endOfLine(source, previous) : startOfBody(ast);
    printer.splice(0, position);
    printer.origin = { start: position, end: position };
    const text = header.statements.join(newline);
    printer.write(previous ? newline + text : text + newline);
  }
  printer.splice(position, source.length);
  return { code: printer.output.code, segments: printer.output.segments };
}

/** Before the first statement and the comments that belong to it. */
export function startOfBody({ program, comments }: t.File): number {
  const first = program.body[0] as t.Statement;
  const prologueEnd = endOf(program.directives.at(-1) ?? { end: 0 });
  const leading = (comments ?? []).filter(
    (each) => startOf(each) >= prologueEnd && endOf(each) <= startOf(first),
  );
  return startOf(leading[countFileComments(leading, first)] ?? first);
}
