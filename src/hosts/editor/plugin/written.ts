/** The features that are about the text as written: a second, one-file service answers them from the source. */
import type ts from 'typescript';
import type { Workspace } from './workspace.ts';

/** Each takes the file's name first. */
const METHODS = [
  'commentSelection',
  'getBraceMatchingAtPosition',
  'getBreakpointStatementAtPosition',
  'getDocCommentTemplateAtPosition',
  'getEncodedSyntacticClassifications',
  'getFormattingEditsAfterKeystroke',
  'getFormattingEditsForDocument',
  'getFormattingEditsForRange',
  'getIndentationAtPosition',
  'getJsxClosingTagAtPosition',
  'getLinkedEditingRangeAtPosition',
  'getNameOrDottedNameSpan',
  'getNavigationBarItems',
  'getNavigationTree',
  'getOutliningSpans',
  'getSmartSelectionRange',
  'getSpanOfEnclosingComment',
  'getSyntacticClassifications',
  'getSyntacticDiagnostics',
  'getTodoComments',
  'isValidBraceCompletionAtPosition',
  'toggleLineComment',
  'toggleMultilineComment',
  'uncommentSelection',
] as const;

type Method = (fileName: string, ...rest: unknown[]) => unknown;

export function writtenFeatures(workspace: Workspace): Partial<ts.LanguageService> {
  const { typescript, service, project } = workspace;
  let current = '';
  const written = typescript.createLanguageService({
    getCompilationSettings: () => ({
      ...project.getCompilationSettings(),
      noLib: true,
      noResolve: true,
      types: [],
    }),
    getScriptFileNames: () => [current],
    getScriptVersion: workspace.sourceVersion,
    getScriptSnapshot: (fileName) =>
      fileName === current ? typescript.ScriptSnapshot.fromString(workspace.sourceOf(fileName)) : undefined,
    getCurrentDirectory: () => project.getCurrentDirectory(),
    getDefaultLibFileName: () => 'lib.d.ts',
    fileExists: (fileName) => fileName === current,
    readFile: () => undefined,
  });

  function serviceFor(fileName: string): ts.LanguageService {
    if (!workspace.document(fileName)) return service;
    current = fileName;
    return written;
  }

  const forward =
    (name: (typeof METHODS)[number]): Method =>
    (fileName, ...rest) =>
      (serviceFor(fileName)[name] as Method)(fileName, ...rest);

  return {
    ...Object.fromEntries(METHODS.map((name) => [name, forward(name)])),
    toLineColumnOffset(fileName, position) {
      const document = workspace.document(fileName);
      if (!document) return service.toLineColumnOffset!(fileName, position);
      return workspace.written(document).getLineAndCharacterOfPosition(position);
    },
    dispose() {
      written.dispose();
      service.dispose();
    },
  };
}
