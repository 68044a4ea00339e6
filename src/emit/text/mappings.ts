const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const COMMA = 44;
const SEMICOLON = 59;
/** Character codes are turned into text this many at a time, which is faster than one by one. */
const BATCH = 4096;

/**
 * Writes the `mappings` of a source map with one source. The usual library first holds an array for each token, which
 * is slower and leaves more garbage.
 */
export class Mappings {
  #text = '';
  readonly #codes: number[] = [];
  // The format gives each number as its difference from the one before.
  #line = 0;
  #column = 0;
  #sourceLine = 0;
  #sourceColumn = 0;

  /** Call it in the order of the generated text. All count from 0. */
  add(line: number, column: number, sourceLine: number, sourceColumn: number): void {
    if (line > this.#line) this.#column = 0;
    else if (this.#codes.length > 0) this.#push(COMMA);
    for (; this.#line < line; this.#line++) this.#push(SEMICOLON);
    this.#pushNumber(column - this.#column);
    this.#pushNumber(0);
    this.#pushNumber(sourceLine - this.#sourceLine);
    this.#pushNumber(sourceColumn - this.#sourceColumn);
    this.#column = column;
    this.#sourceLine = sourceLine;
    this.#sourceColumn = sourceColumn;
  }

  toString(): string {
    return this.#text + String.fromCharCode(...this.#codes);
  }

  /** The sign is the lowest bit. Each digit holds five bits, and a sixth that says whether more follow. */
  #pushNumber(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest > 31; rest >>>= 5) this.#push(DIGITS.charCodeAt((rest & 31) | 32));
    this.#push(DIGITS.charCodeAt(rest));
  }

  #push(code: number): void {
    if (this.#codes.length === BATCH) this.#text += String.fromCharCode(...this.#codes.splice(0));
    this.#codes.push(code);
  }
}
