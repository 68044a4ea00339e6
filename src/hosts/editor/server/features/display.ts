/** What the editor shows about the code: hovers, signatures, inlay hints and colours. */
import type * as lsp from 'vscode-languageserver-protocol';
import { contains } from '../../../../syntax/ranges.ts';
import { type Help, helpAt } from '../../answers/directive-help.ts';
import { cleanText, cleanType, hintPosition, isInWrittenCall, sourceTokens } from '../../answers/display.ts';
import { unique } from '../../documents/text.ts';
import { askAtCursor, type Feature } from '../request.ts';
import { toSources } from './locations.ts';

function markupOf({ example, text }: Help, formats: lsp.MarkupKind[] = []): lsp.MarkupContent {
  if (!formats.includes('markdown')) return { kind: 'plaintext', value: `${example}\n\n${text}` };
  return { kind: 'markdown', value: `\`\`\`tsx\n${example}\n\`\`\`\n${text}` };
}

export const hover: Feature<lsp.HoverParams> = async (params, request) => {
  const mapping = request.view(params.textDocument.uri);
  const found = await askAtCursor<{ range?: lsp.Range; contents: lsp.MarkupContent }>(params, request);
  if (!mapping) return found;

  const { document, source } = mapping;
  const range = found?.range && mapping.spelling(found.range, params.position);
  const help = helpAt(document, source.offset(params.position), range && source.span(range));
  if (help) {
    const contents = markupOf(help, request.capabilities.textDocument?.hover?.contentFormat);
    return { contents, range: source.range(help) };
  }
  return range
    ? { ...found, range, contents: { ...found.contents, value: cleanType(found.contents.value, document) } }
    : null;
};

export const signatureHelp: Feature<lsp.SignatureHelpParams> = async (params, request) => {
  const mapping = request.view(params.textDocument.uri);
  const position = mapping?.positionInCode(params.position);
  const isGenerated =
    mapping && position && !isInWrittenCall(mapping.document, mapping.code.offset(position));
  return isGenerated ? null : askAtCursor(params, request);
};

export const inlayHint: Feature<lsp.InlayHintParams> = async (params, { view, ask }) => {
  const { uri } = params.textDocument;
  const mapping = view(uri);
  // Lowering reorders text, so a range of the source is no range of the code.
  const found = await ask<lsp.InlayHint[] | null>({ ...params, range: mapping?.wholeCode ?? params.range });
  const hints = toSources(found, uri, view);
  if (!mapping || !hints) return hints;

  const { document, source, code } = mapping;
  const moved = hints.flatMap(({ label, position, ...hint }) => {
    const at = hintPosition(document, code.offset(position));
    if (at === undefined || !contains(source.span(params.range), { start: at, end: at })) return [];
    const cleaned =
      typeof label === 'string'
        ? cleanText(label)
        : label.map((part) => ({ ...part, value: cleanText(part.value) }));
    return { ...hint, label: cleaned, position: source.position(at), textEdits: undefined };
  });
  return unique(moved, ({ position, kind }) => JSON.stringify([position, kind]));
};

/** Each token is five numbers: its line and character, counted from the token before it, its length, and two for its kind. */
export const semanticTokens: Feature<lsp.SemanticTokensParams & { range?: lsp.Range }> = async (
  params,
  { view, ask },
) => {
  const mapping = view(params.textDocument.uri);
  if (!mapping) return ask(params);
  const { document, source, code } = mapping;
  const found = await ask<lsp.SemanticTokens | null>({ ...params, range: params.range && mapping.wholeCode });
  if (!found) return null;

  let at = { line: 0, character: 0 };
  const tokens = Array.from({ length: found.data.length / 5 }, (_, index) => {
    const [lines = 0, characters = 0, length = 0, ...kind] = found.data.slice(5 * index, 5 * index + 5);
    at = { line: at.line + lines, character: lines > 0 ? characters : at.character + characters };
    return { start: code.offset(at), end: code.offset(at) + length, kind };
  });

  at = { line: 0, character: 0 };
  const data = sourceTokens(document, tokens).flatMap(({ start, end, kind }) => {
    const previous = at;
    at = source.position(start);
    const lines = at.line - previous.line;
    return [lines, lines > 0 ? at.character : at.character - previous.character, end - start, ...kind];
  });
  return { data };
};
