import { endOf, type Range, startOf } from '../../syntax/ranges.ts';

/** A run of the output and the part of the source that it stands for. */
export interface Segment {
  generatedStart: number;
  generatedEnd: number;
  sourceStart: number;
  sourceEnd: number;
  /** The run is a copy, so it maps character by character. Otherwise it was generated for that source. */
  isCopy: boolean;
}

/** Collects output text with a mapping for all of it. */
export class Output {
  readonly source: string;
  readonly segments: Segment[] = [];
  /**
   * Generated names that also appear in the source, like the prop `header` made from `x-slot:header`. Each lies inside
   * a generated segment, and lets an editor map that name exactly.
   */
  readonly echoes: Segment[] = [];
  code = '';

  constructor(source: string) {
    this.source = source;
  }

  copy(start: number, end: number): void {
    if (start >= end) return;
    const last = this.segments.at(-1);
    const continues = last?.isCopy && last.sourceEnd === start;
    this.#append(this.source.slice(start, end), start, end, true, continues ? last : undefined);
  }

  write(text: string, origin: Range): void {
    if (text === '') return;
    const start = startOf(origin);
    const end = endOf(origin);
    const last = this.segments.at(-1);
    const continues = last && !last.isCopy && last.sourceStart === start && last.sourceEnd === end;
    this.#append(text, start, end, false, continues ? last : undefined);
  }

  /** Notes that the next text to be written is `name`, if the source has it at `sourceStart`. */
  echo(name: string, sourceStart: number | undefined): void {
    if (sourceStart === undefined || !this.source.startsWith(name, sourceStart)) return;
    const generatedStart = this.code.length;
    const generatedEnd = generatedStart + name.length;
    this.echoes.push({
      generatedStart,
      generatedEnd,
      sourceStart,
      sourceEnd: sourceStart + name.length,
      isCopy: true,
    });
  }

  #append(text: string, sourceStart: number, sourceEnd: number, isCopy: boolean, open?: Segment): void {
    const generatedStart = this.code.length;
    const generatedEnd = generatedStart + text.length;
    this.code += text;
    if (!open) {
      this.segments.push({ generatedStart, generatedEnd, sourceStart, sourceEnd, isCopy });
      return;
    }
    open.generatedEnd = generatedEnd;
    open.sourceEnd = sourceEnd;
  }
}
