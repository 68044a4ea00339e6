import { firstIndex } from './search.ts';

/** The offset of each line, with lines ended as JavaScript ends them. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

/** The line, counted from 0, that an offset is in. `starts` comes from `lineStarts`. */
export const lineAt = (starts: number[], offset: number): number =>
  firstIndex(starts.length, (line) => (starts[line] as number) > offset) - 1;

/** Lines count from 1 and columns from 0, as in Babel. */
export function locate(text: string, offset: number): { line: number; column: number } {
  const starts = lineStarts(text.slice(0, offset));
  return { line: starts.length, column: offset - (starts.at(-1) ?? 0) };
}

/** The text's own line ending. */
export const newlineOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';
