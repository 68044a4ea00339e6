/** Quick fixes, refactorings and the other features that edit. */
import type ts from 'typescript';
import type { Span } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';
import { toSpan, toTextSpan, unique } from '../documents/syntax.ts';
import type { Workspace } from '../documents/workspace.ts';
import { sourceEdits } from './edits.ts';

const NOT_APPLICABLE = 'This refactoring would have to rewrite a directive.';

export function actionFeatures(workspace: Workspace): Partial<ts.LanguageService> {
  const { service } = workspace;

  function selection(fileName: string, range: number | ts.TextRange): number | ts.TextRange | undefined {
    const document = workspace.document(fileName);
    if (!document) return range;
    if (typeof range === 'number') return document.positionsOf(range)[0];
    const [copy] = document.copiesOf({ start: range.pos, end: range.end });
    return copy && { pos: copy.start, end: copy.end };
  }

  /** The spans in the code of the errors that are shown at a span of the source. */
  function errorSpans(document: Document, span: Span): Span[] {
    const copies = document.copiesOf(span);
    if (copies.length > 0) return copies;
    const [start] = document.positionsOf(span.start);
    const [end] = document.positionsOf(span.end);
    return start !== undefined && end !== undefined && start <= end ? [{ start, end }] : [];
  }

  return {
    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const document = workspace.document(fileName);
      const fixes = (document ? errorSpans(document, { start, end }) : [{ start, end }])
        .flatMap((span) => service.getCodeFixesAtPosition(fileName, span.start, span.end, codes, ...rest))
        .flatMap((fix) => {
          const changes = sourceEdits(workspace, fix.changes);
          return changes ? { ...fix, changes } : [];
        });
      return unique(fixes, (fix) => JSON.stringify([fix.description, fix.changes]));
    },

    getCombinedCodeFix(...args) {
      const fix = service.getCombinedCodeFix(...args);
      const changes = sourceEdits(workspace, fix.changes);
      return changes ? { ...fix, changes } : { changes: [] };
    },

    organizeImports(args, ...rest) {
      // Without code for all of the file, an import in use may look unused.
      const analysis = workspace.document(args.fileName)?.analysis;
      const isWhole =
        !analysis ||
        (!analysis.syntaxError && analysis.diagnostics.every(({ severity }) => severity !== 'error'));
      const { SortAndCombine, RemoveUnused } = workspace.typescript.OrganizeImportsMode;
      if (!isWhole && args.mode === RemoveUnused) return [];
      return (
        sourceEdits(
          workspace,
          service.organizeImports(isWhole ? args : { ...args, mode: SortAndCombine }, ...rest),
        ) ?? []
      );
    },

    getEditsForFileRename: (...args) =>
      service.getEditsForFileRename(...args).flatMap((edit) => {
        const document = workspace.document(edit.fileName);
        if (!document) return edit;
        // The import of a custom directive's source is generated, and follows the options.
        const textChanges = edit.textChanges.flatMap(({ span, newText }) =>
          document.spellingsOf(toSpan(span)).map((each) => ({ span: toTextSpan(each), newText })),
        );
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
      const edits = sourceEdits(workspace, info.edits);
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
        files.every((file) => !workspace.document(file)) && !args.pastedText.some(workspace.hasDirectives);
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
