/** Quick fixes, refactorings and the other features that edit. */
import type ts from 'typescript';
import type { Span, TextEdit } from '../../../syntax/ranges.ts';
import { COMPILER_CODE } from '../../../typescript/messages.ts';
import { holdsGenerated, sourceEdits, writtenEdits } from '../answers/edits.ts';
import { fixesAt, spellingFixes } from '../answers/fixes.ts';
import { type Document, hasDirectives } from '../documents/document.ts';
import { unique } from '../documents/text.ts';
import { toChange, toEdit } from './spans.ts';
import type { TypeScript, Workspace } from './workspace.ts';

const NOT_APPLICABLE = 'This refactoring would have to rewrite a directive.';

/**
 * VS Code asks for fixes only of the error codes that TypeScript itself lists, so ours must get on that list. The
 * function is internal. Without it, only those fixes are lost.
 */
export function announceFixes(typescript: TypeScript): void {
  const { codefix } = typescript as { codefix?: { registerCodeFix?(fix: object): void } };
  if (typescript.getSupportedCodeFixes().includes(String(COMPILER_CODE))) return;
  codefix?.registerCodeFix?.({ errorCodes: [COMPILER_CODE], getCodeActions: () => undefined });
}

/** TypeScript's changes as changes to the sources, if all of them can be made there. */
export function sourceChanges(
  workspace: Workspace,
  files: readonly ts.FileTextChanges[],
): ts.FileTextChanges[] | undefined {
  const result: ts.FileTextChanges[] = [];
  for (const file of files) {
    const document = file.isNewFile ? undefined : workspace.document(file.fileName);
    const textChanges = document
      ? sourceEdits(document, file.textChanges.map(toEdit))?.map(toChange)
      : file.textChanges;
    if (!textChanges || textChanges.some(({ newText }) => holdsGenerated(newText))) return undefined;
    result.push({ ...file, textChanges });
  }
  return result;
}

export function actionFeatures(
  workspace: Workspace,
  errorsOf: ts.LanguageService['getSemanticDiagnostics'],
): Partial<ts.LanguageService> {
  const { service } = workspace;

  function selection(fileName: string, range: number | ts.TextRange): number | ts.TextRange | undefined {
    const document = workspace.document(fileName);
    if (!document) return range;
    if (typeof range === 'number') return document.positionsOf(range)[0];
    const [copy] = document.copiesOf({ start: range.pos, end: range.end });
    return copy && { pos: copy.start, end: copy.end };
  }

  function ownFixes(document: Document, range: Span): { title: string; edits: TextEdit[] }[] {
    const fromTypes = errorsOf(document.fileName).flatMap(({ start = 0, length = 0, messageText }) =>
      start <= range.end && range.start <= start + length ? spellingFixes(String(messageText), start) : [],
    );
    return [...fixesAt(document, range), ...fromTypes];
  }

  return {
    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const document = workspace.document(fileName);
      const fixes = (document ? document.rangesOf({ start, end }) : [{ start, end }])
        .flatMap((span) => service.getCodeFixesAtPosition(fileName, span.start, span.end, codes, ...rest))
        .flatMap((fix) => {
          const changes = sourceChanges(workspace, fix.changes);
          return changes ? { ...fix, changes } : [];
        });
      const own = (document && codes.includes(COMPILER_CODE) ? ownFixes(document, { start, end }) : []).map(
        ({ title, edits }) => ({
          fixName: 'jsx-directives',
          description: title,
          changes: [{ fileName, textChanges: edits.map(toChange) }],
        }),
      );
      return unique([...own, ...fixes], (fix) => JSON.stringify([fix.description, fix.changes]));
    },

    getCombinedCodeFix(...args) {
      const fix = service.getCombinedCodeFix(...args);
      const changes = sourceChanges(workspace, fix.changes);
      return changes ? { ...fix, changes } : { changes: [] };
    },

    organizeImports(args, ...rest) {
      // Without code for all of the file, an import in use may look unused.
      const isWhole = workspace.document(args.fileName)?.analysis.isWhole ?? true;
      const { SortAndCombine, RemoveUnused } = workspace.typescript.OrganizeImportsMode;
      if (!isWhole && args.mode === RemoveUnused) return [];
      return (
        sourceChanges(
          workspace,
          service.organizeImports(isWhole ? args : { ...args, mode: SortAndCombine }, ...rest),
        ) ?? []
      );
    },

    getEditsForFileRename: (...args) =>
      service.getEditsForFileRename(...args).flatMap((edit) => {
        const document = workspace.document(edit.fileName);
        if (!document) return edit;
        const textChanges = writtenEdits(document, edit.textChanges.map(toEdit)).map(toChange);
        return textChanges.length > 0 ? { ...edit, textChanges } : [];
      }),

    getApplicableRefactors(fileName, range, ...rest) {
      const selected = selection(fileName, range);
      return selected === undefined ? [] : service.getApplicableRefactors(fileName, selected, ...rest);
    },

    getMoveToRefactoringFileSuggestions: (fileName, range, ...rest) =>
      service.getMoveToRefactoringFileSuggestions(fileName, selection(fileName, range) ?? 0, ...rest),

    getEditsForRefactor(fileName, format, range, ...rest) {
      const selected = selection(fileName, range);
      const info =
        selected === undefined ? undefined : service.getEditsForRefactor(fileName, format, selected, ...rest);
      if (!info) return undefined;
      const edits = sourceChanges(workspace, info.edits);
      if (!edits) return { edits: [], notApplicableReason: NOT_APPLICABLE };
      return { ...info, edits, renameLocation: renameLocationIn(info, edits) };
    },

    preparePasteEditsForFile: (fileName, ranges) =>
      !workspace.document(fileName) && service.preparePasteEditsForFile(fileName, ranges),

    getPasteEdits(args, format) {
      // To find the imports that a paste needs, TypeScript inserts the text and reads the file back. We would lower the
      // file in between and spoil its positions, so this is offered only where no directive is involved.
      const files = [args.targetFile, args.copiedFrom?.file ?? args.targetFile];
      const isPlain =
        files.every((file) => !workspace.document(file)) &&
        !args.pastedText.some((text) => hasDirectives(text, workspace.options));
      return isPlain ? service.getPasteEdits(args, format) : { edits: [], fixId: '' };
    },
  };
}

/**
 * Finds where the editor should start renaming after a refactoring. That place is inside the text of one change, so it
 * keeps its offset in that text when the change is moved to the source.
 */
function renameLocationIn(
  { edits, renameFilename, renameLocation }: ts.RefactorEditInfo,
  mapped: ts.FileTextChanges[],
): number | undefined {
  const [before = [], after = []] = [edits, mapped].map(
    (all) => all.find(({ fileName }) => fileName === renameFilename)?.textChanges,
  );
  if (renameLocation === undefined || before.length !== after.length) return undefined;
  const startIn = (changes: readonly ts.TextChange[], index: number): number => {
    const start = changes[index]?.span.start ?? 0;
    const earlier = changes.filter(
      ({ span }, other) => span.start < start || (span.start === start && other < index),
    );
    return earlier.reduce((at, { span, newText }) => at + newText.length - span.length, start);
  };
  const index = before.findLastIndex((_, each) => startIn(before, each) <= renameLocation);
  return index < 0 ? renameLocation : renameLocation - startIn(before, index) + startIn(after, index);
}
