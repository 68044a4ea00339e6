import type * as lsp from 'vscode-languageserver-protocol';
import { SOURCE } from '../../answers/diagnostics.ts';
import { writtenEdits } from '../../answers/edits.ts';
import { fixesAt, spellingFixes } from '../../answers/fixes.ts';
import { unique } from '../../documents/text.ts';
import type { Mapping } from '../mapping.ts';
import type { Feature } from '../request.ts';
import { fromCompiler } from './diagnostics.ts';
import { editInSources } from './edits.ts';

/** Without code for all of a file, an import in use may look unused. */
const REMOVES_IMPORTS = /^source\.(organizeImports|removeUnusedImports)/;

export const codeAction: Feature<lsp.CodeActionParams> = async (params, request) => {
  const mapping = request.view(params.textDocument.uri);
  const found =
    (await request.ask<lsp.CodeAction[] | null>(mapping ? inCode(params, mapping) : params)) ?? [];
  const actions = found.flatMap((action) => {
    if (mapping && !mapping.document.analysis.isWhole && REMOVES_IMPORTS.test(action.kind ?? '')) return [];
    const edit = action.edit && editInSources(action.edit, request);
    const diagnostics = action.diagnostics?.map((each) => ({
      ...each,
      range: mapping?.nearest(each.range) ?? each.range,
    }));
    return action.edit && !edit ? [] : { ...action, edit, diagnostics };
  });
  if (!mapping) return actions;
  return unique([...ownFixes(params, mapping), ...actions], ({ title, edit }) =>
    JSON.stringify([title, edit]),
  );
};

function inCode(params: lsp.CodeActionParams, mapping: Mapping): lsp.CodeActionParams {
  const diagnostics = params.context.diagnostics
    .filter(({ source }) => source !== SOURCE)
    .flatMap((each) => mapping.rangesInCode(each.range).map((range) => ({ ...each, range })));
  const range = mapping.rangesInCode(params.range)[0] ?? mapping.wholeCode;
  return { ...params, range, context: { ...params.context, diagnostics } };
}

function ownFixes(
  { textDocument, range, context }: lsp.CodeActionParams,
  mapping: Mapping,
): lsp.CodeAction[] {
  if (context.only && !context.only.some((kind) => 'quickfix'.startsWith(kind))) return [];
  const fixes = [
    ...fixesAt(mapping.document, mapping.source.span(range)).map((fix) => ({
      ...fix,
      error: fromCompiler(mapping, fix.diagnostic),
    })),
    ...context.diagnostics.flatMap((error) =>
      spellingFixes(String(error.message), mapping.source.span(error.range).start).map((fix) => ({
        ...fix,
        error,
      })),
    ),
  ];
  return fixes.map(({ error, title, edits }) => ({
    title,
    kind: 'quickfix',
    isPreferred: true,
    diagnostics: [error],
    edit: { changes: { [textDocument.uri]: edits.map(mapping.source.writeEdit) } },
  }));
}

export const willRenameFiles: Feature<lsp.RenameFilesParams> = async (params, request) => {
  const edit = await request.ask<lsp.WorkspaceEdit | null>(params);
  const moved =
    edit &&
    editInSources(edit, request, ({ document, code, source }, edits) =>
      writtenEdits(document, edits.map(code.readEdit)).map(source.writeEdit),
    );
  return moved ?? null;
};
