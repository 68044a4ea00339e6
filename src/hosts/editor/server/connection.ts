/** The protocol's connection, with a writer that suits a server between two others. */
import type { Readable, Writable } from 'node:stream';
import * as lsp from 'vscode-languageserver-protocol/node';

/** How long a line of the log may wait. */
const LOG_DELAY_MS = 500;

/** The library's writer waits for the event loop. This one does not, so TypeScript can work while we lower a file. */
class Writer extends lsp.AbstractMessageWriter implements lsp.MessageWriter {
  readonly #output: Writable;
  /** TypeScript logs several lines for each keystroke. They go later, so as not to hold up the answer. */
  readonly #log: lsp.Message[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(output: Writable) {
    super();
    this.#output = output;
    output.on('error', (error) => this.fireError(error)).on('close', () => this.fireClose());
  }

  async write(message: lsp.Message): Promise<void> {
    if (lsp.Message.isNotification(message) && message.method === lsp.LogMessageNotification.method) {
      this.#log.push(message);
      this.#timer ??= setTimeout(() => this.#flush(), LOG_DELAY_MS);
    } else this.#output.write(frame(message));
  }

  end(): void {
    this.#flush();
  }

  #flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#log.length > 0) this.#output.write(this.#log.splice(0).map(frame).join(''));
  }
}

function frame(message: lsp.Message): string {
  const body = JSON.stringify(message);
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

export const connect = (input: Readable, output: Writable): lsp.MessageConnection =>
  lsp.createMessageConnection(new lsp.StreamMessageReader(input), new Writer(output));
