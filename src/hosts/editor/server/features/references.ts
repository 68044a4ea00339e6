import * as lsp from 'vscode-languageserver-protocol';
import { CANNOT_RENAME, referencePlaces, renameObstacle, renamePlaces } from '../../answers/references.ts';
import { unique, wordAt } from '../../documents/text.ts';
import type { View } from '../files.ts';
import { askAtCursor, type Feature, type Request } from '../request.ts';
import { editInSources, urisIn } from './edits.ts';

const refusal = (message: string): Error => new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, message);

/** Asks with the unopened files lowered too. The answer comes with the view that it must be read in. */
function search<Answer>(
  params: lsp.TextDocumentPositionParams,
  { files, unopened, ask }: Request,
  urisOf: (answer: Answer | null) => string[],
): Promise<{ answer: Answer | null; view: View }> {
  const written = files.written(params.textDocument.uri);
  const text = written?.getText() ?? '';
  const { start, end } = wordAt(text, written?.offsetAt(params.position) ?? 0);
  async function askOnce() {
    const view = files.view();
    return { view, answer: await askAtCursor<Answer>(params, { view, ask }) };
  }
  return unopened.search(text.slice(start, end), askOnce, ({ answer }) => urisOf(answer));
}

function inSources<Place extends lsp.Location>(places: Place[], view: View): Place[] {
  const moved = places.flatMap((place) => {
    const mapping = view(place.uri);
    if (!mapping) return place;
    const { document, code, source } = mapping;
    const all = places.filter(({ uri }) => uri === place.uri).map(({ range }) => code.span(range));
    return referencePlaces(document, code.span(place.range), all).map((span) => ({
      ...place,
      range: source.range(span),
    }));
  });
  return unique(moved, ({ uri, range }) => JSON.stringify([uri, range]));
}

export const references: Feature<lsp.ReferenceParams> = async (params, request) => {
  const { answer, view } = await search<lsp.Location[]>(
    params,
    request,
    (found) => found?.map(({ uri }) => uri) ?? [],
  );
  return answer && inSources(answer, view);
};

export const documentHighlight: Feature<lsp.DocumentHighlightParams> = async (params, request) => {
  const { uri } = params.textDocument;
  const found = await askAtCursor<lsp.DocumentHighlight[]>(params, request);
  return (
    found &&
    inSources(
      found.map((each) => ({ ...each, uri })),
      request.view,
    ).map(({ range, kind }) => ({ range, kind }))
  );
};

export const prepareRename: Feature<lsp.PrepareRenameParams> = async (params, request) => {
  const mapping = request.view(params.textDocument.uri);
  const found = await askAtCursor<{ range: lsp.Range }>(params, request);
  if (!mapping) return found;
  const range = found && mapping.spelling(found.range, params.position);
  if (!range) throw refusal(CANNOT_RENAME);
  return { ...found, range };
};

export const rename: Feature<lsp.RenameParams> = async (params, request) => {
  const { answer, view } = await search<lsp.WorkspaceEdit>(params, request, urisIn);
  if (!answer) return null;
  return editInSources(answer, { ...request, view }, ({ document, code, source }, edits) => {
    const all = edits.map(code.readEdit);
    const obstacle = all.map((edit) => renameObstacle(document, edit)).find(Boolean);
    if (obstacle) throw refusal(obstacle);
    const moved = all.flatMap((edit) =>
      renamePlaces(document, edit, all).map(({ prefixText = '', suffixText = '', ...span }) => ({
        ...span,
        text: prefixText + edit.text + suffixText,
      })),
    );
    return unique(moved, ({ start }) => String(start)).map(source.writeEdit);
  });
};
