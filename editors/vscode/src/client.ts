/** A client of one copy's `jsx-directives lsp`, which works beside the TypeScript 7 extension's own. */
import { join } from 'node:path';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

export const LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];

/** The requests whose answers depend on types. Exactly one of the two servers answers each of them for a file. */
export const TAKEN_OVER = [
  'diagnostic',
  'hover',
  'completion',
  'signatureHelp',
  'definition',
  'typeDefinition',
  'implementation',
  'references',
  'documentHighlight',
  'prepareRename',
  'rename',
  'codeAction',
  'inlayHint',
  'semanticTokens/full',
  'semanticTokens/range',
].map((name) => `textDocument/${name}`);

/** The TypeScript 7 extension sees the text as written, which is right for these. */
const LEFT_ALONE =
  /[sS]ymbol$|[fF]ormatting$|(folding|selection|linkedEditing)Range$|CallHierarchy$|codeLens$|willRenameFiles$/;

export const noAnswer = (method: string): unknown =>
  method === 'textDocument/diagnostic' ? { kind: 'full', items: [] } : null;

export const uriOf = (params: unknown): string | undefined =>
  (params as { textDocument?: { uri: string } } | undefined)?.textDocument?.uri;

export class Client extends LanguageClient {
  /** `folder` is where the server looks for TypeScript, if the workspace's root has none. */
  constructor(copy: string, folder: string, owns: (uri: string) => boolean) {
    super(
      'jsx-directives',
      'JSX Directives',
      {
        module: join(copy, 'dist', 'cli.js'),
        args: ['lsp'],
        transport: TransportKind.stdio,
        options: { cwd: folder },
      },
      {
        documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })),
        initializationFailedHandler: () => false,
        middleware: {
          // What is pushed is about tsconfig.json, and the other server says the same.
          handleDiagnostics: () => {},
          async sendRequest(type, params, token, next) {
            const method = typeof type === 'string' ? type : type.method;
            const uri = uriOf(params);
            return uri === undefined || owns(uri) ? next(type, params, token) : (noAnswer(method) as never);
          },
        },
      },
    );
  }

  override registerFeature(feature: Parameters<LanguageClient['registerFeature']>[0]): void {
    if (!('registrationType' in feature && LEFT_ALONE.test(feature.registrationType.method)))
      super.registerFeature(feature);
  }
}
