/**
 * Serves the editors that run TypeScript 7. With an earlier one there is nothing to do here: the manifest has VS Code
 * load handover.ts into tsserver.
 *
 * The TypeScript 7 extension lets others change its answers, but not the text that its server reads. So we start the
 * project's `jsx-directives lsp` beside it, and blank its answers for the files that ours serves.
 */
import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { Client, LANGUAGES, noAnswer, TAKEN_OVER, uriOf } from './client.ts';
import { findCopy } from './project-copy.ts';

const NATIVE_IDS = ['typescriptteam.vscode-typescript', 'typescriptteam.native-preview'];

/** What we use of the API that `typescript/vscode` describes. */
interface NativeApi {
  onLanguageServerInitialized(listener: () => void): vscode.Disposable;
  registerLspMiddleware?(
    method: string,
    change: (result: unknown, context: { params: unknown }) => unknown,
  ): vscode.Disposable;
}

/** By the folder of their copy. One that could not start is `undefined`. */
const clients = new Map<string, Client | undefined>();

function copyFor(uri: string): string | undefined {
  const { scheme, fsPath } = vscode.Uri.parse(uri);
  return scheme === 'file' ? findCopy(dirname(fsPath)) : undefined;
}

export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const extension = NATIVE_IDS.map((id) => vscode.extensions.getExtension<NativeApi | undefined>(id)).find(
    Boolean,
  );
  const native = await extension?.activate();
  if (!native) return;
  let isRunning = false;

  function serve({ uri, languageId }: vscode.TextDocument): void {
    const copy = isRunning && LANGUAGES.includes(languageId) && copyFor(uri.toString());
    if (!copy || clients.has(copy)) return;
    if (!native?.registerLspMiddleware)
      return giveUp(copy, 'The TypeScript 7 extension is too old for jsx-directives.');
    const client = new Client(copy, dirname(uri.fsPath), (each) => copyFor(each) === copy);
    clients.set(copy, client);
    client
      .start()
      .catch(() => giveUp(copy, 'The language server of jsx-directives could not start in this project.'));
  }

  for (const method of [...TAKEN_OVER, 'custom/textDocument/multiDocumentHighlight']) {
    const registration = native.registerLspMiddleware?.(method, (result, { params }) =>
      clients.get(copyFor(uriOf(params) ?? 'none:') ?? '') ? noAnswer(method) : result,
    );
    if (registration) subscriptions.push(registration);
  }
  subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(serve),
    native.onLanguageServerInitialized(() => {
      isRunning = true;
      vscode.workspace.textDocuments.forEach(serve);
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (
        !['js/ts', 'typescript'].some((section) =>
          event.affectsConfiguration(`${section}.experimental.useTsgo`),
        )
      )
        return;
      isRunning = false;
      void deactivate();
    }),
  );
}

function giveUp(copy: string, reason: string): void {
  clients.set(copy, undefined);
  const message = `${reason} Directives work with the TypeScript that VS Code brings.`;
  void vscode.window.showWarningMessage(message, 'Use it in this workspace').then(async (choice) => {
    const settings = vscode.workspace.getConfiguration('js/ts');
    if (choice) await settings.update('experimental.useTsgo', false, vscode.ConfigurationTarget.Workspace);
  });
}

export async function deactivate(): Promise<void> {
  const stopping = [...clients.values()].map((client) => client?.stop());
  clients.clear();
  await Promise.allSettled(stopping);
}
