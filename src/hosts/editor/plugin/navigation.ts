/** Definitions, references, symbols and calls. */
import type ts from 'typescript';
import { atCursor, nearestLocation, nearestSpan, sourceReferences } from './locations.ts';
import { GENERATED } from '../documents/lower.ts';
import { toSpan } from './spans.ts';
import type { Workspace } from './workspace.ts';

export function navigationFeatures(workspace: Workspace): Partial<ts.LanguageService> {
  const { service } = workspace;
  const nearest = <T extends ts.DocumentSpan>(locations: readonly T[] | undefined): T[] | undefined =>
    locations?.map((location) => nearestLocation(workspace, location));
  const spanIn = (fileName: string, span: ts.TextSpan): ts.TextSpan =>
    nearestSpan(workspace.document(fileName), span);
  const caller = (item: ts.CallHierarchyItem): ts.CallHierarchyItem => ({
    ...item,
    span: spanIn(item.file, item.span),
    selectionSpan: spanIn(item.file, item.selectionSpan),
  });

  const incomingCalls = atCursor(workspace, service.provideCallHierarchyIncomingCalls);
  const outgoingCalls = atCursor(workspace, service.provideCallHierarchyOutgoingCalls);

  return {
    getDefinitionAtPosition: atCursor(workspace, (...args) =>
      nearest(service.getDefinitionAtPosition(...args)),
    ),
    getTypeDefinitionAtPosition: atCursor(workspace, (...args) =>
      nearest(service.getTypeDefinitionAtPosition(...args)),
    ),
    getImplementationAtPosition: atCursor(workspace, (...args) =>
      nearest(service.getImplementationAtPosition(...args)),
    ),

    getDefinitionAndBoundSpan(fileName, cursor) {
      const found = atCursor(workspace, service.getDefinitionAndBoundSpan)(fileName, cursor);
      if (!found) return undefined;
      const textSpan = nearestSpan(workspace.document(fileName), found.textSpan, cursor);
      return { textSpan, definitions: nearest(found.definitions) };
    },

    getReferencesAtPosition: atCursor(workspace, (...args) => {
      const references = service.getReferencesAtPosition(...args);
      return references && sourceReferences(workspace, references);
    }),

    findReferences: atCursor(workspace, (...args) =>
      service.findReferences(...args)?.map(({ definition, references }) => ({
        definition: nearestLocation(workspace, definition),
        references: sourceReferences(workspace, references),
      })),
    ),

    getFileReferences: (fileName) => sourceReferences(workspace, service.getFileReferences(fileName)),

    getDocumentHighlights: atCursor(workspace, (...args: [string, number, string[]]) =>
      service.getDocumentHighlights(...args)?.map(({ fileName, highlightSpans }) => ({
        fileName,
        highlightSpans: sourceReferences(
          workspace,
          highlightSpans.map((span) => ({ ...span, fileName })),
        ),
      })),
    ),

    getNavigateToItems: (...args) =>
      nearest(service.getNavigateToItems(...args).filter(({ name }) => !name.endsWith(GENERATED))) ?? [],

    prepareCallHierarchy: atCursor(workspace, (...args) => {
      const items = service.prepareCallHierarchy(...args);
      return Array.isArray(items) ? items.map(caller) : items && caller(items);
    }),

    provideCallHierarchyIncomingCalls: (...args) =>
      (incomingCalls(...args) ?? []).map(({ from, fromSpans }) => ({
        from: caller(from),
        fromSpans: fromSpans.map((span) => spanIn(from.file, span)),
      })),

    provideCallHierarchyOutgoingCalls: (fileName, cursor) =>
      (outgoingCalls(fileName, cursor) ?? []).flatMap(({ to, fromSpans }) => {
        const document = workspace.document(fileName);
        const written = fromSpans.filter((span) => !document || document.originOf(toSpan(span)).isExact);
        return written.length > 0
          ? { to: caller(to), fromSpans: written.map((span) => spanIn(fileName, span)) }
          : [];
      }),
  };
}
