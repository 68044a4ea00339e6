import type { Span, TextEdit } from '../../../syntax/ranges.ts';

/** Stands for the name or expression that is yet to be typed. */
export const PLACEHOLDER = '$';

/** A half-typed source, mended so that it parses. It converts positions between the source and the mended text. */
export class MendedText {
  readonly text: string;
  /** What was guessed to be missing or stray, in the positions of the source. */
  readonly guesses: TextEdit[];
  /** The insertions, oldest first. Each span refers to the text as it was just after that insertion. */
  readonly #insertions: Span[];

  constructor(text: string, guesses: TextEdit[] = [], insertions: Span[] = []) {
    this.text = text;
    this.guesses = guesses;
    this.#insertions = insertions;
  }

  insert(start: number, text: string): MendedText {
    return this.#guess({ start, end: start, text }, text);
  }

  blank(span: Span): MendedText {
    return this.#guess({ ...span, text: '' }, this.text.slice(span.start, span.end).replace(/\S/g, ' '));
  }

  /** For a change that is no guess. Shorter text is padded, so that nothing after it moves back. */
  replace({ start, end }: Span, text: string, guesses = this.guesses): MendedText {
    const padded = text.padEnd(end - start);
    const added = start + padded.length > end ? [{ start: end, end: start + padded.length }] : [];
    return new MendedText(this.text.slice(0, start) + padded + this.text.slice(end), guesses, [
      ...this.#insertions,
      ...added,
    ]);
  }

  #guess(guess: TextEdit, text: string): MendedText {
    return this.replace(guess, text, [...this.guesses, { ...guess, ...this.spanToSource(guess) }]);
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
