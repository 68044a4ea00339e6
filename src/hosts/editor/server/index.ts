/** The language server, `jsx-directives lsp`. It passes messages between an editor and TypeScript 7's own server. */
import type { Readable, Writable } from 'node:stream';
import * as lsp from 'vscode-languageserver-protocol/node';
import { EXIT, UsageError } from '../../../node/errors.ts';
import { Relay } from './relay.ts';
import { foldersOf, startTypeScript } from './typescript.ts';

/** Resolves to the exit code. */
export function serve(input: Readable, output: Writable): Promise<number> {
  const editor = lsp.createMessageConnection(input, output);
  let relay: Relay | undefined;
  let isShutDown = false;

  return new Promise((resolve) => {
    function stop(code: number): void {
      relay?.close();
      editor.end();
      input.destroy();
      resolve(code);
    }

    /** Editors show the end of a server in their logs at most, so the reason goes on the screen. */
    async function complain(message: string): Promise<void> {
      console.error(message);
      await editor.sendNotification(lsp.ShowMessageNotification.type, {
        type: lsp.MessageType.Error,
        message,
      });
    }

    async function initialize(params: lsp.InitializeParams): Promise<lsp.InitializeResult> {
      const folders = foldersOf(params);
      try {
        const typescript = startTypeScript(folders, async (reason) => {
          if (isShutDown) return;
          await complain(`jsx-directives: ${reason}`);
          // An editor starts a server again when it ends, and opens its files in the new one.
          stop(EXIT.failed);
        });
        relay = new Relay(editor, typescript, params, folders);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        await complain(error.message);
        throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message, { retry: false });
      }
      return relay.initialize();
    }

    editor.onRequest((method, params, token) => {
      if (method === 'initialize') return initialize(params as lsp.InitializeParams);
      isShutDown ||= method === 'shutdown';
      if (relay) return relay.answer(method, params, token);
      return isShutDown
        ? null
        : new lsp.ResponseError(lsp.ErrorCodes.ServerNotInitialized, 'TypeScript is not running.');
    });
    editor.onNotification((method, params) => {
      if (method !== 'exit') return relay?.hear(method, params);
      stop(isShutDown ? EXIT.ok : EXIT.failed);
    });
    editor.onClose(() => stop(EXIT.ok));
    editor.listen();
  });
}
