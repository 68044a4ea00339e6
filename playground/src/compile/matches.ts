/** Finds the output that belongs to a place in the source. */
import type { Segment } from '../../../src/emit/text/output.ts';
import type { Span } from '../../../src/syntax/ranges.ts';
import { firstIndex } from '../../../src/syntax/search.ts';
import type { Formatted } from './result.ts';

const sizeOf = ({ sourceStart, sourceEnd }: Segment) => sourceEnd - sourceStart;

/** Copies of the span if there are any, or else what was generated for the smallest source around it. */
export function matchesOf(segments: Segment[], { start, end }: Span): Span[] {
  const touching = segments.filter(({ sourceStart, sourceEnd }) => sourceStart < end && start < sourceEnd);
  const copies = touching.filter(({ isCopy }) => isCopy);
  const smallest = touching.reduce((least, each) => Math.min(least, sizeOf(each)), Infinity);
  const generated = touching.filter(
    (each) =>
      !each.isCopy &&
      (copies.length > 0 ? start <= each.sourceStart && each.sourceEnd <= end : sizeOf(each) === smallest),
  );
  return [
    ...copies.map(({ generatedStart, sourceStart, sourceEnd }) => ({
      start: generatedStart + Math.max(start, sourceStart) - sourceStart,
      end: generatedStart + Math.min(end, sourceEnd) - sourceStart,
    })),
    ...generated.map(({ generatedStart, generatedEnd }) => ({ start: generatedStart, end: generatedEnd })),
  ];
}

/** Empty if the span holds nothing but brackets and spaces. */
export function toFormatted({ before, after }: Formatted, span: Span): Span[] {
  const indexAt = (offset: number) => firstIndex(before.length, (at) => (before[at] as number) >= offset);
  const [first, last] = [indexAt(span.start), indexAt(span.end) - 1];
  return first > last ? [] : [{ start: after[first] as number, end: (after[last] as number) + 1 }];
}
