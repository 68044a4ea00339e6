import type { Span } from '../../../syntax/ranges.ts';

/** Stands for the name or expression that is yet to be typed. */
export const PLACEHOLDER = '$';

/**
 * A half-typed source with text inserted to make it parse. It converts positions between the source and the mended
 * text.
 */
export class Draft {
  readonly text: string;
  /** The insertions, oldest first. Each span refers to the text as it was just after that insertion. */
  readonly #insertions: Span[];

  constructor(text: string, insertions: Span[] = []) {
    this.text = text;
    this.#insertions = insertions;
  }

  insert(start: number, addition: string): Draft {
    const text = this.text.slice(0, start) + addition + this.text.slice(start);
    return new Draft(text, [...this.#insertions, { start, end: start + addition.length }]);
  }

  blank({ start, end }: Span): Draft {
    const spaces = this.text.slice(start, end).replace(/\S/g, ' ');
    return new Draft(this.text.slice(0, start) + spaces + this.text.slice(end), this.#insertions);
  }

  /** A position at which text was inserted stays before that text. */
  fromSource(position: number): number {
    return this.#insertions.reduce((at, { start, end }) => (at > start ? at + end - start : at), position);
  }

  toSource(position: number): number {
    return this.#insertions.reduceRight(
      (at, { start, end }) => (at > start ? Math.max(start, at - (end - start)) : at),
      position,
    );
  }

  spanToSource({ start, end }: Span): Span {
    return { start: this.toSource(start), end: this.toSource(end) };
  }

  hasInsertion({ start, end }: Span): boolean {
    return this.toSource(end) - this.toSource(start) !== end - start;
  }
}
