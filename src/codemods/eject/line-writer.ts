import { indentAt, type Shift, shifted } from '../../rewrite/indentation.ts';

/** Copies text from left to right, with new line breaks and indentation. */
export class LineWriter {
  /** How far the text has been copied. */
  position = 0;
  shift: Shift = { from: '', to: '' };
  readonly #text: string;
  readonly #newline: string;
  #done = '';
  #line = '';

  constructor(text: string, newline: string) {
    this.#text = text;
    this.#newline = newline;
  }

  get indent(): string {
    return indentAt(this.#line, this.#line.length);
  }

  get column(): number {
    return this.#line.length;
  }

  write(text: string): void {
    const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    if (lineStart > 0) this.#done += this.#line + text.slice(0, lineStart);
    this.#line = (lineStart > 0 ? '' : this.#line) + text.slice(lineStart);
  }

  /** Starts a new line, unless the current one is empty. */
  breakLine(indent: string): void {
    const line = this.#line.replace(/[ \t]+$/, '');
    if (line !== '') this.#done += line + this.#newline;
    this.#line = indent;
  }

  skipSpaceBeforeBrace(): void {
    if (this.#text.startsWith(' }', this.position)) this.position++;
  }

  copyTo(end: number): void {
    this.write(shifted(this.#take(end), this.shift));
  }

  copyVerbatimTo(end: number): void {
    this.write(this.#take(end));
  }

  finish(): string {
    this.copyTo(this.#text.length);
    return this.#done + this.#line;
  }

  #take(end: number): string {
    const start = this.position;
    this.position = Math.max(start, end);
    return this.#text.slice(start, this.position);
  }
}
