import type * as lsp from 'vscode-languageserver-protocol';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span, TextEdit } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';

/** Converts between the offsets in a text and the protocol's lines and characters. */
export class Lines {
  readonly #text: TextDocument;

  constructor(text: string) {
    this.#text = TextDocument.create('', '', 0, text);
  }

  offset(position: lsp.Position): number {
    return this.#text.offsetAt(position);
  }

  position(offset: number): lsp.Position {
    return this.#text.positionAt(offset);
  }

  span({ start, end }: lsp.Range): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range({ start, end }: Span): lsp.Range {
    return { start: this.position(start), end: this.position(end) };
  }

  readEdit = ({ range, newText }: lsp.TextEdit): TextEdit => ({ ...this.span(range), text: newText });

  writeEdit = (edit: TextEdit): lsp.TextEdit => ({ range: this.range(edit), newText: edit.text });
}

/** A document, in the protocol's terms. */
export class Mapping {
  readonly document: Document;
  readonly source: Lines;
  readonly code: Lines;

  constructor(document: Document) {
    this.document = document;
    this.source = new Lines(document.source);
    this.code = new Lines(document.code);
  }

  /** Nothing where the text under the cursor was compiled away. */
  positionInCode(cursor: lsp.Position): lsp.Position | undefined {
    const [position] = this.document.positionsOf(this.source.offset(cursor));
    return position === undefined ? undefined : this.code.position(position);
  }

  rangesInCode(range: lsp.Range): lsp.Range[] {
    return this.document.rangesOf(this.source.span(range)).map((span) => this.code.range(span));
  }

  /** The range as written, or what it was generated for. */
  nearest(range: lsp.Range, cursor?: lsp.Position): lsp.Range {
    return this.source.range(
      this.document.nearest(this.code.span(range), cursor && this.source.offset(cursor)),
    );
  }

  /** The range as written, if it is. */
  spelling(range: lsp.Range, cursor: lsp.Position): lsp.Range | undefined {
    const span = this.document.spellingAt(this.code.span(range), this.source.offset(cursor));
    return span && this.source.range(span);
  }

  get wholeCode(): lsp.Range {
    return this.code.range({ start: 0, end: this.document.code.length });
  }
}
