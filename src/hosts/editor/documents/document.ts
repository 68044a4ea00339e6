import { mayHoldMisspelling, type ResolvedOptions } from '../../../compiler/index.ts';
import { Output, type Segment } from '../../../emit/text/output.ts';
import { type SourceSpan, toGenerated, toSource } from '../../../emit/text/positions.ts';
import { DEPENDENCY, mayHoldJsx } from '../../../syntax/extensions.ts';
import { contains, type Span, spanOf } from '../../../syntax/ranges.ts';
import { analyse, type Analysis } from './analyse.ts';
import { runAt, wordAt } from './text.ts';

export const mayBeDocument = (fileName: string): boolean =>
  mayHoldJsx(fileName) && !DEPENDENCY.test(fileName);

/** Whether a text needs a `Document`. TypeScript sees any other as it is. */
export const hasDirectives = (text: string, options: ResolvedOptions): boolean =>
  options.pattern.test(text) || mayHoldMisspelling(text, options);

/** One version of a file with directives: its source, the code that TypeScript sees, and the way between them. */
export class Document {
  readonly fileName: string;
  readonly source: string;
  readonly options: ResolvedOptions;
  readonly code: string;
  readonly analysis: Analysis;
  readonly #segments: Segment[];
  readonly #echoes: Segment[];

  constructor(fileName: string, source: string, options: ResolvedOptions) {
    const analysis = analyse(fileName, source, options);
    const { code, segments } = analysis.lowered ?? unchanged(source);
    this.fileName = fileName;
    this.source = source;
    this.options = options;
    this.analysis = analysis;
    this.code = code;
    this.#segments = segments;
    this.#echoes = analysis.lowered?.echoes ?? [];
  }

  /**
   * Maps a cursor in the source to positions in the lowered code. There are none if the text under it was compiled
   * away, and several if that text was copied more than once.
   */
  positionsOf(cursor: number): number[] {
    const { mended } = this.analysis;
    const position = mended.fromSource(cursor);
    const all = [...this.#segments, ...this.#echoes];
    const find = (at: number): number[] => {
      const word = wordAt(mended.text, at);
      return toGenerated(all, word).map(({ start }) => start + at - word.start);
    };
    const found = find(position);
    // The space before a directive's value is dropped.
    return found.length > 0 ? found : find(runAt(mended.text, position, /\s/).end);
  }

  /** The places in the code of a span of the source, if it is there in one piece. */
  copiesOf({ start, end }: Span): Span[] {
    const { mended } = this.analysis;
    const span = { start: mended.fromSource(start), end: mended.fromSource(end) };
    return toGenerated([...this.#segments, ...this.#echoes], span);
  }

  /** The source that a span of the code is a copy of, or was generated for. */
  originOf(span: Span): SourceSpan {
    const { mended } = this.analysis;
    const origin = toSource(this.#segments, span);
    return { ...mended.spanToSource(origin), isExact: origin.isExact && !mended.hasInsertion(origin) };
  }

  /**
   * Maps a span of the lowered code to every place in the source that spells it. Text that we inserted to mend the
   * source gives an empty span.
   */
  spellingsOf(span: Span): Span[] {
    const origin = toSource(this.#segments, span);
    const echoed = this.#echoes
      .filter((echo) => contains({ start: echo.generatedStart, end: echo.generatedEnd }, span))
      .map((echo) => toSource([echo], span));
    return [...(origin.isExact ? [origin] : []), ...echoed].map((each) =>
      this.analysis.mended.spanToSource(each),
    );
  }

  /** The spelling under the cursor, or else the first. */
  spellingAt(span: Span, cursor: number): Span | undefined {
    const spellings = this.spellingsOf(span);
    return spellings.find(({ start, end }) => start <= cursor && cursor <= end) ?? spellings[0];
  }

  /** The span as written, or what it was generated for. */
  nearest(span: Span, cursor = -1): Span {
    return this.spellingAt(span, cursor) ?? this.originOf(span);
  }

  /** The spans in the code that a selection or an error's span in the source stands for. */
  rangesOf(span: Span): Span[] {
    const copies = this.copiesOf(span);
    if (copies.length > 0) return copies;
    const [start] = this.positionsOf(span.start);
    const [end] = this.positionsOf(span.end);
    return start !== undefined && end !== undefined && start <= end ? [{ start, end }] : [];
  }

  isCopied(offset: number): boolean {
    return this.originOf({ start: offset, end: offset + 1 }).isExact;
  }

  isStub({ start }: Span): boolean {
    const stubs = this.analysis.lowered?.stubs;
    return !!stubs && start >= stubs.start;
  }

  /**
   * Whether the span is a shorthand property, like `a` in `x-let={{ a }}`, whose key and value were copied to different
   * places in the lowered code.
   */
  isSplitShorthand(span: Span): boolean {
    const copies = this.copiesOf(span);
    if (copies.length < 2 || copies.some((copy) => this.isCopied(copy.end))) return false;
    const { mended, lowered } = this.analysis;
    return !!lowered?.shorthands.some((node) => mended.spanToSource(spanOf(node)).end === span.end);
  }
}

function unchanged(source: string): Output {
  const output = new Output(source);
  output.copy(0, source.length);
  return output;
}
