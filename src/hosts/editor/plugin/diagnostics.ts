import type ts from 'typescript';
import type { Diagnostic } from '../../../compiler/index.ts';
import { mayHoldJsx } from '../../../syntax/extensions.ts';
import { COMPILER_CODE, compilerMessage } from '../../../typescript/messages.ts';
import { meantDiagnostics, ownDiagnostics, SOURCE, spanOf } from '../answers/diagnostics.ts';
import { cleanText } from '../answers/display.ts';
import type { Document } from '../documents/document.ts';
import { toTextSpan } from './spans.ts';
import type { Workspace } from './workspace.ts';

export function diagnosticFeatures(
  workspace: Workspace,
  syntaxErrorsOf: ts.LanguageService['getSyntacticDiagnostics'],
): Partial<ts.LanguageService> {
  const { service, typescript } = workspace;
  const { Error } = typescript.DiagnosticCategory;

  function toSource<D extends ts.DiagnosticRelatedInformation>(diagnostic: D): D {
    const document = diagnostic.file && workspace.document(diagnostic.file.fileName);
    const messageText = cleanMessage(diagnostic.messageText);
    if (!document) return { ...diagnostic, messageText };
    return {
      ...diagnostic,
      messageText,
      file: workspace.written(document),
      ...toTextSpan(document.originOf(spanOf(diagnostic))),
    };
  }

  function present<D extends ts.Diagnostic>(fileName: string, diagnostics: D[]): D[] {
    const document = workspace.document(fileName);
    return (document ? meantDiagnostics(document, diagnostics) : diagnostics).map((diagnostic) => ({
      ...toSource(diagnostic),
      relatedInformation: diagnostic.relatedInformation?.map(toSource),
    }));
  }

  const fromCompiler = (document: Document, diagnostic: Diagnostic): ts.Diagnostic => ({
    file: workspace.written(document),
    ...toTextSpan(diagnostic),
    category: Error,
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

  /** Where the text had to be mended, the compiler has said why. TypeScript's parser would go on to blame what follows. */
  function syntaxErrors(fileName: string): ts.DiagnosticWithLocation[] {
    return workspace.document(fileName)?.analysis.isShapeless ? [] : syntaxErrorsOf(fileName);
  }

  return {
    getSyntacticDiagnostics: syntaxErrors,

    getSemanticDiagnostics(fileName) {
      const document = workspace.document(fileName);
      const all = [
        ...optionsErrors(fileName),
        ...present(fileName, service.getSemanticDiagnostics(fileName)),
      ];
      if (!document) return all;
      const own = ownDiagnostics(document, all.length > 0 || syntaxErrors(fileName).length > 0);
      all.push(...own.map((diagnostic) => fromCompiler(document, diagnostic)));
      return all.sort((a, b) => spanOf(a).start - spanOf(b).start);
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

function cleanMessage(message: string | ts.DiagnosticMessageChain): string | ts.DiagnosticMessageChain {
  const cleanChain = (chain: ts.DiagnosticMessageChain): ts.DiagnosticMessageChain => ({
    ...chain,
    messageText: cleanText(chain.messageText),
    next: chain.next?.map(cleanChain),
  });
  return typeof message === 'string' ? cleanText(message) : cleanChain(message);
}
