/** One editor and one server of TypeScript's. A message that no feature asks for passes between them as it is. */
import * as lsp from 'vscode-languageserver-protocol/node';
import { VERSION } from '../../../node/version.ts';
import { FEATURES } from './features/index.ts';
import { Files } from './files.ts';
import { Options } from './options.ts';
import type { Context } from './request.ts';
import type { TypeScriptServer } from './typescript.ts';
import { Unopened } from './unopened.ts';

/** How long typing must pause before diagnostics are pushed. */
const PUSH_DELAY_MS = 200;

const REFRESH = 'workspace/diagnostic/refresh';

/** TypeScript's own requests that we do not map, so their positions would be those of the lowered text. */
const UNMAPPED = [
  'customMultiDocumentHighlightProvider',
  '_vs_referencesProvider',
  '_vs_onAutoInsertProvider',
];

/** A message without parameters must stay without: the library would send `[undefined]`. */
const listOf = (params: unknown): unknown[] => (params === undefined ? [] : [params]);

export class Relay {
  readonly #editor: lsp.MessageConnection;
  readonly #typescript: TypeScriptServer;
  readonly #params: lsp.InitializeParams;
  readonly #context: Context;
  /** Whether the editor waits for diagnostics. TypeScript gives them only when asked. */
  readonly #isPushed: boolean;
  #pushTimer: NodeJS.Timeout | undefined;

  constructor(
    editor: lsp.MessageConnection,
    typescript: TypeScriptServer,
    params: lsp.InitializeParams,
    folders: string[],
  ) {
    const { connection } = typescript;
    this.#editor = editor;
    this.#typescript = typescript;
    this.#params = params;
    this.#isPushed = !params.capabilities.textDocument?.diagnostic;

    const options = new Options(() => this.#onNewOptions());
    const notify = (method: string, body: unknown): void => send(connection, method, body);
    const files = new Files(notify, (fileName) => options.of(fileName).options);
    const unopened = new Unopened(files, folders.length > 0 ? folders : [process.cwd()]);
    this.#context = { files, options, unopened, notify, capabilities: params.capabilities };

    connection.onRequest((method, body, token) => {
      if (method === REFRESH && this.#isPushed) return this.#schedulePush();
      // A refresh takes no parameters. TypeScript sends `{}`, which Zed refuses.
      return editor.sendRequest(method, ...listOf(method.endsWith('/refresh') ? undefined : body), token);
    });
    connection.onNotification((method, body) => send(editor, method, body));
    connection.listen();
  }

  async initialize(): Promise<lsp.InitializeResult> {
    const capabilities = structuredClone(this.#params.capabilities);
    // Our offsets count UTF-16 units, which every editor can do.
    delete capabilities.general?.positionEncodings;
    if (this.#isPushed) {
      const { textDocument, workspace } = capabilities;
      capabilities.textDocument = { ...textDocument, diagnostic: { ...textDocument?.publishDiagnostics } };
      capabilities.workspace = { ...workspace, diagnostics: { refreshSupport: true } };
    }

    const { connection } = this.#typescript;
    const result = await connection.sendRequest(lsp.InitializeRequest.type, {
      ...this.#params,
      capabilities,
    });
    result.capabilities.completionProvider?.triggerCharacters?.push(':');
    if (this.#isPushed) delete result.capabilities.diagnosticProvider;
    for (const name of UNMAPPED) {
      Reflect.deleteProperty(result.capabilities, name);
      delete result.capabilities.experimental?.[name];
    }
    return {
      ...result,
      serverInfo: {
        name: 'jsx-directives',
        version: `${VERSION} on TypeScript ${result.serverInfo?.version}`,
      },
    };
  }

  answer(method: string, params: unknown, token = lsp.CancellationToken.None): Promise<unknown> {
    const view = this.#context.files.view();
    const ask = <Result>(body: unknown): Promise<Result> =>
      this.#typescript.connection.sendRequest<Result>(method, ...listOf(body), token);
    const feature = FEATURES[method];
    return feature ? feature(params as never, { ...this.#context, view, ask }) : ask(params);
  }

  hear(method: string, params: unknown): void {
    const { files, notify } = this.#context;
    if (method === 'textDocument/didOpen') files.open((params as lsp.DidOpenTextDocumentParams).textDocument);
    else if (method === 'textDocument/didChange') files.change(params as lsp.DidChangeTextDocumentParams);
    else if (method === 'textDocument/didClose') {
      const { uri } = (params as lsp.DidCloseTextDocumentParams).textDocument;
      files.close(uri);
      if (this.#isPushed) send(this.#editor, 'textDocument/publishDiagnostics', { uri, diagnostics: [] });
    } else {
      // After a save, TypeScript assumes that its text equals the file on the disk. That is false for lowered text, so
      // it is not told.
      const saved =
        method === 'textDocument/didSave' && (params as lsp.DidSaveTextDocumentParams).textDocument.uri;
      if (!saved || !files.view()(saved)) notify(method, params);
    }
    if (this.#isPushed && /^(textDocument|workspace)\/did/.test(method)) this.#schedulePush();
  }

  close(): void {
    clearTimeout(this.#pushTimer);
    this.#context.options.close();
    this.#typescript.stop();
  }

  #onNewOptions(): void {
    this.#context.files.invalidate();
    this.#context.unopened.invalidate();
    if (this.#isPushed) this.#schedulePush();
    else if (this.#params.capabilities.workspace?.diagnostics?.refreshSupport)
      this.#editor.sendRequest(REFRESH).catch(ignore);
  }

  #schedulePush(): void {
    clearTimeout(this.#pushTimer);
    this.#pushTimer = setTimeout(() => this.#push(), PUSH_DELAY_MS);
  }

  /** For every open file, as a change to one may mend or break another. */
  async #push(): Promise<void> {
    const timer = this.#pushTimer;
    for (const { uri, version } of this.#context.files.opened) {
      const report = await this.answer('textDocument/diagnostic', { textDocument: { uri } }).catch(ignore);
      // Something has changed meanwhile, and another round is on its way.
      if (timer !== this.#pushTimer) return;
      const diagnostics = (report as lsp.FullDocumentDiagnosticReport | undefined)?.items;
      if (diagnostics) send(this.#editor, 'textDocument/publishDiagnostics', { uri, version, diagnostics });
    }
  }
}

const ignore = (): void => {};

/** If the other side has gone, the connection's own end reports that. */
function send(connection: lsp.MessageConnection, method: string, params: unknown): void {
  (async () => connection.sendNotification(method, ...listOf(params)))().catch(ignore);
}
