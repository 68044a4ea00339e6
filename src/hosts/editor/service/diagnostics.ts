import type ts from 'typescript';
import type { Diagnostic } from '../../../compiler/index.ts';
import { mayHoldJsx } from '../../../syntax/extensions.ts';
import { contains } from '../../../syntax/ranges.ts';
import { cleanDiagnostics, COMPILER_CODE, compilerMessage } from '../../typescript/messages.ts';
import type { Document } from '../documents/document.ts';
import { GENERATED } from '../documents/lower.ts';
import { toSpan, toTextSpan } from '../documents/syntax.ts';
import type { Workspace } from '../documents/workspace.ts';
import { cleanText } from './hover.ts';

const SOURCE = 'jsx-directives';
/** The generated constants stand at the end of the file. */
const USED_TOO_EARLY = new Set([2448, 2454]);

const spanOf = ({ start = 0, length = 0 }: ts.DiagnosticRelatedInformation) => toSpan({ start, length });

export function diagnosticFeatures(
  workspace: Workspace,
  syntaxErrorsOf: ts.LanguageService['getSyntacticDiagnostics'],
): Partial<ts.LanguageService> {
  const { service, typescript } = workspace;
  const { Error, Warning } = typescript.DiagnosticCategory;

  function toSource<D extends ts.DiagnosticRelatedInformation>(diagnostic: D): D {
    const document = diagnostic.file && workspace.document(diagnostic.file.fileName);
    const messageText = cleanMessage(diagnostic.messageText);
    if (!document) return { ...diagnostic, messageText };
    return {
      ...diagnostic,
      messageText,
      file: document.written,
      ...toTextSpan(document.originOf(spanOf(diagnostic))),
    };
  }

  function present<D extends ts.Diagnostic>(fileName: string, diagnostics: D[]): D[] {
    const document = workspace.document(fileName);
    return (document ? clean(document, diagnostics, workspace.options.prefix) : diagnostics).map(
      (diagnostic) => ({
        ...toSource(diagnostic),
        relatedInformation: diagnostic.relatedInformation?.map(toSource),
      }),
    );
  }

  const fromCompiler = ({ written }: Document, diagnostic: Diagnostic): ts.Diagnostic => ({
    file: written,
    ...toTextSpan(diagnostic),
    category: diagnostic.severity === 'error' ? Error : Warning,
    code: COMPILER_CODE,
    source: SOURCE,
    messageText: compilerMessage(diagnostic),
  });

  function optionsErrors(fileName: string): ts.Diagnostic[] {
    const { optionsError: messageText } = workspace;
    const file = messageText && mayHoldJsx(fileName) && service.getProgram()?.getSourceFile(fileName);
    if (!file) return [];
    return [{ file, start: 0, length: 0, category: Error, code: COMPILER_CODE, source: SOURCE, messageText }];
  }

  return {
    getSemanticDiagnostics(fileName) {
      const document = workspace.document(fileName);
      const all = [
        ...optionsErrors(fileName),
        ...present(fileName, service.getSemanticDiagnostics(fileName)),
      ];
      if (!document) return all;
      const { diagnostics, syntaxError } = document.analysis;
      all.push(...diagnostics.map((diagnostic) => fromCompiler(document, diagnostic)));
      // TypeScript has its own words for nearly every syntax error, but the file must never look right.
      const isUnreported = syntaxError && all.length === 0 && syntaxErrorsOf(fileName).length === 0;
      return isUnreported
        ? [fromCompiler(document, syntaxError)]
        : all.sort((a, b) => spanOf(a).start - spanOf(b).start);
    },

    getSuggestionDiagnostics(fileName) {
      const document = workspace.document(fileName);
      const suggestions = service.getSuggestionDiagnostics(fileName);
      return present(
        fileName,
        suggestions.filter(({ start }) => !document || document.isCopied(start)),
      );
    },
  };
}

function clean<D extends ts.Diagnostic>(document: Document, diagnostics: D[], prefix: string): D[] {
  const { lowered, draft, muted } = document.analysis;
  // In the source as it stands, every alias is undeclared.
  if (!lowered) return [];
  const meant = diagnostics.filter((diagnostic) => {
    const span = spanOf(diagnostic);
    const origin = document.originOf(span);
    if (document.isStub(span) || muted.some((each) => contains(each, origin))) return false;
    if (document.spellingsOf(span).some(({ start, end }) => start === end && span.end > span.start))
      return false;
    return !(USED_TOO_EARLY.has(diagnostic.code) && document.code.endsWith(GENERATED, span.end));
  });
  const { code, segments, compilation } = lowered;
  return cleanDiagnostics(meant, {
    code,
    segments,
    source: draft.text,
    prefix,
    generatedNames: compilation.generatedNames,
  });
}

function cleanMessage(message: string | ts.DiagnosticMessageChain): string | ts.DiagnosticMessageChain {
  const cleanChain = (chain: ts.DiagnosticMessageChain): ts.DiagnosticMessageChain => ({
    ...chain,
    messageText: cleanText(chain.messageText),
    next: chain.next?.map(cleanChain),
  });
  return typeof message === 'string' ? cleanText(message) : cleanChain(message);
}
