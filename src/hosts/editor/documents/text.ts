/** Small helpers for reading text and lists of places. */
import type { Span } from '../../../syntax/ranges.ts';

/** The run of `letters` around a position. */
export function runAt(text: string, position: number, letters: RegExp): Span {
  let start = position;
  let end = position;
  while (letters.test(text.charAt(start - 1))) start--;
  while (letters.test(text.charAt(end))) end++;
  return { start, end };
}

export const wordAt = (text: string, position: number): Span => runAt(text, position, /[\p{ID_Continue}$]/u);

/** Keeps the first item of each key. */
export function unique<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
