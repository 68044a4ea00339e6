/** The text emitter: applies a compilation to the source, leaving untouched text as it is. */
import type * as t from '@babel/types';
import type { Compilation } from '../../compiler/index.ts';
import { newlineOf } from '../../syntax/lines.ts';
import { endOf, startOf } from '../../syntax/ranges.ts';
import { countFileComments } from '../pragmas.ts';
import type { Segment } from './output.ts';
import { Printer } from './printer.ts';

export interface EmittedText {
  code: string;
  /** They cover all of `code`, in order. */
  segments: Segment[];
}

export function emitText(source: string, ast: t.File, { edits, header }: Compilation): EmittedText {
  const printer = new Printer(source, edits);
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

/** Past a statement and the comment that ends its line. */
export function endOfLine(source: string, statement: t.Node): number {
  const rest = /[ \t]*\/\/.*/y;
  rest.lastIndex = endOf(statement);
  return rest.test(source) ? rest.lastIndex : endOf(statement);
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
