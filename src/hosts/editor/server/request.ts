/** What a feature of the language server gets with a request. */
import type * as lsp from 'vscode-languageserver-protocol';
import type { Files, View } from './files.ts';
import type { Options } from './options.ts';
import type { Unopened } from './unopened.ts';

export interface Context {
  files: Files;
  options: Options;
  unopened: Unopened;
  /** The editor's. */
  capabilities: lsp.ClientCapabilities;
  notify(method: string, params: unknown): void;
}

export interface Request extends Context {
  view: View;
  /** Puts the same question to TypeScript, with these parameters. */
  ask<Result>(params: unknown): Promise<Result>;
}

export type Feature<Params = never> = (params: Params, request: Request) => Promise<unknown>;

/** Asks at the place in the code that the cursor stands for. */
export async function askAtCursor<Result>(
  params: lsp.TextDocumentPositionParams,
  { view, ask }: Pick<Request, 'view' | 'ask'>,
): Promise<Result | null> {
  const mapping = view(params.textDocument.uri);
  const position = mapping ? mapping.positionInCode(params.position) : params.position;
  return position ? ask({ ...params, position }) : null;
}
