import * as lsp from 'vscode-languageserver-protocol';
import type { Diagnostic } from '../../../../compiler/index.ts';
import { withSlashes } from '../../../../node/slashes.ts';
import {
  CATEGORY,
  COMPILER_CODE,
  compilerMessage,
  type TypeDiagnostic,
} from '../../../../typescript/messages.ts';
import { meantDiagnostics, ownDiagnostics, SOURCE, spanOf } from '../../answers/diagnostics.ts';
import { cleanText } from '../../answers/display.ts';
import { mayBeDocument } from '../../documents/document.ts';
import { pathOf } from '../files.ts';
import type { Mapping } from '../mapping.ts';
import type { Feature } from '../request.ts';
import { toSources } from './locations.ts';

const { Error, Hint } = lsp.DiagnosticSeverity;

/** In the shape that the shared code reads, with what it came from. */
interface Converted<From> extends TypeDiagnostic {
  from: From;
  relatedInformation?: Converted<lsp.DiagnosticRelatedInformation>[];
}

export const fromCompiler = ({ source }: Mapping, diagnostic: Diagnostic): lsp.Diagnostic => ({
  range: source.range(diagnostic),
  severity: Error,
  code: COMPILER_CODE,
  source: SOURCE,
  message: compilerMessage(diagnostic),
});

export const diagnostic: Feature<lsp.DocumentDiagnosticParams> = async (params, { view, options, ask }) => {
  const { uri } = params.textDocument;
  const mapping = view(uri);
  // We need a whole report. TypeScript also refuses the `null` that Zed sends for the other parameters.
  const report = await ask<lsp.FullDocumentDiagnosticReport>({ textDocument: { uri } });
  const items: lsp.Diagnostic[] = (mapping ? clean(mapping, uri, report.items) : report.items).map(
    (item) => ({
      ...item,
      relatedInformation: toSources(item.relatedInformation, uri, view),
    }),
  );
  if (mapping) {
    const hasErrors = items.some(({ severity }) => severity === Error);
    items.push(...ownDiagnostics(mapping.document, hasErrors).map((each) => fromCompiler(mapping, each)));
  }

  const path = pathOf(uri);
  const message = path && mayBeDocument(path) && options.of(path).error;
  if (message)
    items.push({
      range: lsp.Range.create(0, 0, 0, 0),
      severity: Error,
      code: COMPILER_CODE,
      source: SOURCE,
      message,
    });
  return { ...report, items };
};

function clean({ document, code, source }: Mapping, uri: string, items: lsp.Diagnostic[]): lsp.Diagnostic[] {
  function convert<From extends Pick<lsp.Diagnostic, 'message' | 'code'>>(
    from: From,
    place: lsp.Location,
  ): Converted<From> {
    const { start, end } = code.span(place.range);
    const file = { fileName: withSlashes(pathOf(place.uri) ?? place.uri) };
    return {
      from,
      file,
      start,
      length: end - start,
      code: Number(from.code),
      category: CATEGORY.error,
      messageText: String(from.message),
    };
  }

  const converted = items
    .map((item) => ({
      ...convert(item, { uri, range: item.range }),
      relatedInformation: item.relatedInformation?.map((each) => convert(each, each.location)),
    }))
    // A suggestion for generated code is nothing that the user could follow.
    .filter(({ from, start = 0 }) => from.severity !== Hint || document.isCopied(start));

  return meantDiagnostics(document, converted).map(({ from, messageText, relatedInformation, ...rest }) => ({
    ...from,
    ...(rest.code === COMPILER_CODE && {
      source: SOURCE,
      severity: Error,
    }),
    code: rest.code,
    range: source.range(document.originOf(spanOf(rest))),
    message: cleanText(messageText as string),
    relatedInformation: relatedInformation?.map((each) => each.from),
  }));
}
