/** The files that are open in TypeScript's server, and the text that it has for each. */
import { fileURLToPath } from 'node:url';
import type * as lsp from 'vscode-languageserver-protocol';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ResolvedOptions } from '../../../compiler/index.ts';
import { Document, hasDirectives, mayBeDocument } from '../documents/document.ts';
import { Mapping } from './mapping.ts';

/** Nothing for a URI that is no file's. An editor and TypeScript may spell one URI differently, but get the same path. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri).replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
  } catch {
    return undefined;
  }
}

const keyOf = (uri: string): string => pathOf(uri) ?? uri;

/** The files that TypeScript sees lowered, at one moment. */
export type View = (uri: string) => Mapping | undefined;

/** A file that the editor has not opened. */
export interface Borrowed {
  uri: string;
  mapping: Mapping;
}

type Notify = (method: string, params: object) => void;

export class Files {
  /** What the editor has open, as written. */
  readonly #open = new Map<string, TextDocument>();
  readonly #borrowed = new Map<string, Borrowed>();
  /** What TypeScript has open. */
  readonly #sent = new Map<string, { uri: string; text: string }>();
  /** A file is lowered only when something is asked, and so not for every keystroke. */
  readonly #stale = new Set<string>();
  /** It is replaced and never changed, as an answer must be read with the mappings of its question. */
  #mappings = new Map<string, Mapping>();
  #version = 0;
  readonly #notify: Notify;
  readonly #optionsFor: (fileName: string) => ResolvedOptions;

  constructor(notify: Notify, optionsFor: (fileName: string) => ResolvedOptions) {
    this.#notify = notify;
    this.#optionsFor = optionsFor;
  }

  get opened(): TextDocument[] {
    return [...this.#open.values()];
  }

  written(uri: string): TextDocument | undefined {
    return this.#open.get(keyOf(uri));
  }

  open({ uri, languageId, version, text }: lsp.TextDocumentItem): void {
    this.#open.set(keyOf(uri), TextDocument.create(uri, languageId, version, text));
    this.#send(keyOf(uri));
  }

  change({ textDocument: { uri, version }, contentChanges }: lsp.DidChangeTextDocumentParams): void {
    const written = this.written(uri);
    if (written) TextDocument.update(written, contentChanges, version);
    this.#stale.add(keyOf(uri));
  }

  close(uri: string): void {
    this.#open.delete(keyOf(uri));
    this.#send(keyOf(uri));
  }

  /** For when the options have changed. */
  invalidate(): void {
    for (const key of this.#open.keys()) this.#stale.add(key);
  }

  /** Brings TypeScript up to date. */
  view(): View {
    for (const key of this.#stale) this.#send(key);
    const mappings = this.#mappings;
    return (uri) => mappings.get(keyOf(uri));
  }

  /** Opens files in TypeScript until `giveBack`. */
  borrow(files: Borrowed[]): void {
    for (const file of files) {
      const key = keyOf(file.uri);
      this.#borrowed.set(key, file);
      // TypeScript builds its program anew for each file that is opened with new text, but only once for many changes.
      const languageId = key.endsWith('.tsx') ? 'typescriptreact' : 'javascriptreact';
      if (!this.#sent.has(key)) this.#sendText(key, file.uri, languageId, file.mapping.document.source);
    }
    for (const { uri } of files) this.#stale.add(keyOf(uri));
  }

  giveBack(): void {
    const keys = [...this.#borrowed.keys()];
    this.#borrowed.clear();
    for (const key of keys) this.#send(key);
  }

  /** Nothing for a text that TypeScript can read as it is. */
  lower(fileName: string, text: string): Mapping | undefined {
    if (!mayBeDocument(fileName)) return undefined;
    const options = this.#optionsFor(fileName);
    const known = this.#mappings.get(fileName);
    if (known?.document.source === text && known.document.options === options) return known;
    try {
      return hasDirectives(text, options) ? new Mapping(new Document(fileName, text, options)) : undefined;
    } catch (error) {
      // One file must not take the server down.
      console.error(`jsx-directives could not lower ${fileName}: ${(error as Error).stack}`);
      return undefined;
    }
  }

  #send(key: string): void {
    this.#stale.delete(key);
    const written = this.#open.get(key);
    const borrowed = written ? undefined : this.#borrowed.get(key);
    const mapping = written && pathOf(written.uri) ? this.lower(key, written.getText()) : borrowed?.mapping;
    if (mapping !== this.#mappings.get(key)) {
      this.#mappings = new Map(this.#mappings);
      if (mapping) this.#mappings.set(key, mapping);
      else this.#mappings.delete(key);
    }

    const text = mapping?.document.code ?? written?.getText();
    const sent = this.#sent.get(key);
    if (text !== undefined) return this.#sendText(key, written?.uri ?? key, written?.languageId ?? '', text);
    this.#sent.delete(key);
    if (sent) this.#notify('textDocument/didClose', { textDocument: { uri: sent.uri } });
  }

  #sendText(key: string, firstUri: string, languageId: string, text: string): void {
    const sent = this.#sent.get(key);
    if (sent?.text === text) return;
    const textDocument = { uri: sent?.uri ?? firstUri, version: ++this.#version };
    this.#sent.set(key, { uri: textDocument.uri, text });
    if (sent) this.#notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
    else this.#notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId, text } });
  }
}
