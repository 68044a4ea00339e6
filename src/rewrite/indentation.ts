/** Keeps code indented when it moves. */
import { type Range, startOf } from '../syntax/ranges.ts';

/** The types of the nodes whose line breaks are part of a value. */
export const VERBATIM = /^(TemplateElement|StringLiteral|DirectiveLiteral|StringLiteralTypeAnnotation)$/;

/** The text before `offset` on its line. */
function lineBefore(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return text.slice(start, offset);
}

/** The white space that starts the line of `offset`. */
export const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(lineBefore(text, offset))?.[0] ?? '';

export const startsLine = (text: string, range: Range): boolean =>
  /^[ \t]*$/.test(lineBefore(text, startOf(range)));

/** One level of the file's indentation. */
export const indentUnitOf = (source: string): string => /^(\t| {2,4})(?=[^\s*])/m.exec(source)?.[0] ?? '  ';

/** Lines that start with `from` are to start with `to` instead. */
export interface Shift {
  from: string;
  to: string;
}

/** The indentation of each line that is not blank, other than the first. */
export const INDENTS = /(?<=[\r\n])[ \t]*(?![ \t\r\n])/g;

export function shiftIndent(indent: string, { from, to }: Shift): string {
  if (indent.startsWith(from)) return to + indent.slice(from.length);
  // A line further left stays that much further left.
  return from === to ? indent : to.slice(0, Math.max(0, to.length + indent.length - from.length));
}
