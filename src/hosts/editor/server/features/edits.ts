/** Carries TypeScript's edits to the sources. */
import type * as lsp from 'vscode-languageserver-protocol';
import { holdsGenerated, sourceEdits } from '../../answers/edits.ts';
import type { Mapping } from '../mapping.ts';
import type { Request } from '../request.ts';

type Move = (mapping: Mapping, edits: lsp.TextEdit[]) => lsp.TextEdit[] | undefined;

export const editsInSource: Move = ({ document, code, source }, edits) =>
  sourceEdits(document, edits.map(code.readEdit))?.map(source.writeEdit);

export const urisIn = (edit: lsp.WorkspaceEdit | null): string[] => [
  ...Object.keys(edit?.changes ?? {}),
  ...(edit?.documentChanges ?? []).flatMap((change) => ('edits' in change ? change.textDocument.uri : [])),
];

/** Nothing if the edits of one file cannot be moved, since half an edit corrupts a project. */
export function editInSources(
  edit: lsp.WorkspaceEdit,
  { view, files }: Pick<Request, 'view' | 'files'>,
  move = editsInSource,
): lsp.WorkspaceEdit | undefined {
  let isWhole = true;
  function moved(uri: string, edits: lsp.TextEdit[]): lsp.TextEdit[] {
    const mapping = view(uri);
    const result = mapping ? move(mapping, edits) : edits;
    isWhole &&= !!result && !result.some(({ newText }) => holdsGenerated(newText));
    return result ?? [];
  }

  const entries =
    edit.changes && Object.entries(edit.changes).map(([uri, edits]) => [uri, moved(uri, edits)]);
  const documentChanges = edit.documentChanges?.map((change) => {
    if (!('edits' in change)) return change;
    const { uri, version } = change.textDocument;
    // The versions that TypeScript knows are ours, and not the editor's.
    const textDocument = { uri, version: version === null ? null : (files.written(uri)?.version ?? null) };
    return { textDocument, edits: moved(uri, change.edits as lsp.TextEdit[]) };
  });
  return isWhole ? { ...edit, changes: entries && Object.fromEntries(entries), documentChanges } : undefined;
}
