/** The answers that are only places, in any file: definitions, symbols, calls and lenses. */
import type * as lsp from 'vscode-languageserver-protocol';
import { holdsGenerated } from '../../answers/edits.ts';
import type { View } from '../files.ts';
import { askAtCursor, type Feature } from '../request.ts';

const RANGES = new Set(['range', 'selectionRange', 'targetRange', 'targetSelectionRange']);

type Tree = Partial<{ uri: string; targetUri: string; from: { uri: string }; data: { uri?: string } }>;

/** Passes each range in a message through `move`, with the file that it is in. `asked` is the file of the question. */
function withRanges<T>(value: T, asked: string, move: (range: lsp.Range, uri: string) => lsp.Range): T {
  function visit(node: unknown, outer: string): unknown {
    if (typeof node !== 'object' || !node) return node;
    if (Array.isArray(node)) return node.map((each) => visit(each, outer));
    const { uri, targetUri, from } = node as Tree;
    const inner = uri ?? targetUri ?? outer;
    const entries = Object.entries(node).map(([key, child]) => {
      if (RANGES.has(key)) return [key, move(child, inner)];
      if (key === 'originSelectionRange') return [key, move(child, asked)];
      if (key === 'fromRanges')
        return [key, (child as lsp.Range[]).map((range) => move(range, from?.uri ?? asked))];
      return [key, key === 'data' ? child : visit(child, inner)];
    });
    return Object.fromEntries(entries);
  }
  return visit(value, asked) as T;
}

export const toSources = <T>(value: T, asked: string, view: View): T =>
  withRanges(value, asked, (range, uri) => view(uri)?.nearest(range) ?? range);

type Question = Partial<lsp.TextDocumentPositionParams> & Tree & { item?: { uri: string } };

export const located: Feature<Question> = async (params, request) => {
  const { view, ask } = request;
  const { textDocument, position, item, data } = params;
  const asked = textDocument?.uri ?? item?.uri ?? data?.uri ?? '';
  const answer =
    textDocument && position
      ? await askAtCursor({ ...params, textDocument, position }, request)
      : await ask(withRanges(params, asked, (range, uri) => view(uri)?.rangesInCode(range)[0] ?? range));
  return toSources(answer, asked, view);
};

export const workspaceSymbol: Feature<lsp.WorkspaceSymbolParams> = async (params, { view, ask }) => {
  const symbols = await ask<lsp.SymbolInformation[] | null>(params);
  return toSources(symbols?.filter(({ name }) => !holdsGenerated(name)) ?? null, '', view);
};
