/** Places in a text, and changes to it. */
import type * as t from '@babel/types';

/** Offsets into a text. `end` is the first offset after the span. */
export interface Span {
  start: number;
  end: number;
}

/** A span or a node. A node that another Babel plugin made has no offsets. */
export type Range = Pick<t.Node, 'start' | 'end'>;

/** Puts `text` in the place of a span. */
export interface TextEdit<Text = string> extends Span {
  text: Text;
}

export const insertAt = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });

export const startOf = (range: Range): number => range.start ?? 0;
export const endOf = (range: Range): number => range.end ?? 0;
export const spanOf = (range: Range): Span => ({ start: startOf(range), end: endOf(range) });

export const contains = (outer: Range, inner: Range): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

export const inOrder = <Edit extends Span>(edits: Edit[]): Edit[] =>
  edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

/** The edits must not overlap. */
export function editText(code: string, edits: TextEdit[]): string {
  let result = '';
  let position = 0;
  for (const { start, end, text } of inOrder(edits)) {
    result += code.slice(position, start) + text;
    position = end;
  }
  return result + code.slice(position);
}

/** The shortest edit that turns `before` into `after`. */
export function editBetween(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let [start, kept] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
