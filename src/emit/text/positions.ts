/** Carries positions between a source and its lowered text, for tools that work on the one and report on the other. */
import type { Span } from '../../syntax/ranges.ts';
import { firstIndex } from '../../syntax/search.ts';
import type { Segment } from './output.ts';

export interface SourceSpan extends Span {
  /** The span is the user's own text, character for character. If not, it is the source it was generated for. */
  isExact: boolean;
}

function segmentAt(segments: readonly Segment[], offset: number): Segment {
  const index = firstIndex(segments.length, (at) => (segments[at] as Segment).generatedEnd > offset);
  return segments[Math.min(index, segments.length - 1)] as Segment;
}

/** The source that a span of the lowered text stands for. */
export function toSource(segments: readonly Segment[], { start, end }: Span): SourceSpan {
  const first = segmentAt(segments, start);
  if (!first.isCopy) return { start: first.sourceStart, end: first.sourceEnd, isExact: false };

  const sourceStart = first.sourceStart + start - first.generatedStart;
  const last = end > start ? segmentAt(segments, end - 1) : first;
  const sourceEnd = last.isCopy ? last.sourceStart + end - last.generatedStart : last.sourceEnd;
  // Lowering reorders text, so a span's end may come from before its start.
  return {
    start: sourceStart,
    end: sourceEnd >= sourceStart ? sourceEnd : first.sourceEnd,
    isExact: first === last,
  };
}

/** The copies of a span of the source in the lowered text: none if it was compiled away, several if it is used again. */
export function toGenerated(segments: readonly Segment[], { start, end }: Span): Span[] {
  return segments
    .filter(({ isCopy, sourceStart, sourceEnd }) => isCopy && sourceStart <= start && end <= sourceEnd)
    .map(({ generatedStart, sourceStart }) => ({
      start: generatedStart + start - sourceStart,
      end: generatedStart + end - sourceStart,
    }));
}
