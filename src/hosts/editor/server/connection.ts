import type { Readable, Writable } from 'node:stream';
import * as lsp from 'vscode-languageserver-protocol/node';

/** Sends a message at once and in one piece. The library's writer takes two writes and several turns of the event loop. */
class Writer extends lsp.StreamMessageWriter {
  readonly #output: Writable;

  constructor(output: Writable) {
    super(output);
    this.#output = output;
  }

  override async write(message: lsp.Message): Promise<void> {
    const body = Buffer.from(JSON.stringify(message));
    this.#output.write(Buffer.concat([Buffer.from(`Content-Length: ${body.length}\r\n\r\n`), body]));
  }
}

export const connect = (input: Readable, output: Writable): lsp.MessageConnection =>
  lsp.createMessageConnection(new lsp.StreamMessageReader(input), new Writer(output));
