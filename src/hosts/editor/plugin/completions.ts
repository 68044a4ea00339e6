import type ts from 'typescript';
import { mayHoldJsx } from '../../../syntax/extensions.ts';
import { jsxNameAt } from '../answers/attribute-names.ts';
import { helpFor } from '../answers/directive-help.ts';
import { insertionOf, isInternal, type Offer, offersAt, SORT_TEXT } from '../answers/offers.ts';
import { sourceChanges } from './actions.ts';
import { cleanParts } from './hover.ts';
import { atCursor } from './locations.ts';
import { toSpan, toTextSpan } from './spans.ts';
import type { Workspace } from './workspace.ts';

const NO_ENTRIES = {
  isGlobalCompletion: false,
  isMemberCompletion: false,
  isNewIdentifierLocation: false,
  entries: [],
};

export function completionFeatures(workspace: Workspace): Partial<ts.LanguageService> {
  const { service, typescript } = workspace;
  const { memberVariableElement: kind, memberFunctionElement: method } = typescript.ScriptElementKind;

  const nameAt = (fileName: string, cursor: number) =>
    mayHoldJsx(fileName) ? jsxNameAt(workspace.sourceOf(fileName), cursor) : undefined;

  const ownCompletions: ts.LanguageService['getCompletionsAtPosition'] = (fileName, cursor, ...rest) => {
    const info = atCursor(workspace, service.getCompletionsAtPosition)(fileName, cursor, ...rest);
    const document = workspace.document(fileName);
    if (!info) return undefined;
    const offered = info.entries.filter((entry) => !isInternal(entry.name, entry.source));
    if (!document) return { ...info, entries: offered };
    const written = (textSpan: ts.TextSpan | undefined): ts.TextSpan | undefined => {
      const span = textSpan && document.spellingAt(toSpan(textSpan), cursor);
      return span && toTextSpan(span);
    };
    const entries = offered.flatMap((entry) => {
      if (!entry.replacementSpan) return entry;
      const replacementSpan = written(entry.replacementSpan);
      return replacementSpan ? { ...entry, replacementSpan } : [];
    });
    return { ...info, entries, optionalReplacementSpan: written(info.optionalReplacementSpan) };
  };

  return {
    getCompletionsAtPosition(fileName, cursor, preferences, format) {
      const own = (): ts.CompletionInfo | undefined => ownCompletions(fileName, cursor, preferences, format);
      const name = nameAt(fileName, cursor);
      if (!name) return own();

      const takesSnippet =
        !!preferences?.includeCompletionsWithSnippetText &&
        preferences.jsxAttributeCompletionStyle !== 'none';
      const toEntry = (offer: Offer): ts.CompletionEntry => {
        const entry = { name: offer.name, kind, sortText: SORT_TEXT, replacementSpan: toTextSpan(name) };
        const insertText = insertionOf(offer, name, takesSnippet);
        if (insertText === offer.name || !preferences?.includeCompletionsWithInsertText) return entry;
        return { ...entry, insertText, isSnippet: insertText.includes('$1') || undefined };
      };

      const { isAddition, position, list } = offersAt(
        name,
        cursor,
        workspace.options,
        workspace.document(fileName),
      );
      const asked =
        position === undefined || isAddition
          ? undefined
          : service.getCompletionsAtPosition(fileName, position, {});
      const info = isAddition ? own() : undefined;
      const props =
        (asked ?? info)?.entries.filter((entry) => entry.kind === kind || entry.kind === method) ?? [];
      const offers = list(props.map((entry) => entry.name));
      if (isAddition && offers.length === 0) return info;
      // The list is incomplete because a `:` or `_` leads on to other entries.
      return {
        ...NO_ENTRIES,
        ...info,
        isIncomplete: true,
        entries: [...(info?.entries ?? []), ...offers.map(toEntry)],
      };
    },

    getCompletionEntryDetails(fileName, cursor, name, ...rest) {
      const type = nameAt(fileName, cursor)?.type;
      const help = type && helpFor(name, type, workspace.options);
      if (help) {
        const displayParts = [{ kind: 'text', text: help.example }];
        return {
          name,
          kind,
          kindModifiers: '',
          displayParts,
          documentation: [{ kind: 'text', text: help.text }],
        };
      }
      const details = atCursor(workspace, service.getCompletionEntryDetails)(fileName, cursor, name, ...rest);
      if (!details) return undefined;
      const codeActions = details.codeActions?.flatMap((action) => {
        const changes = sourceChanges(workspace, action.changes);
        return changes ? { ...action, changes } : [];
      });
      const { displayParts, documentation } = details;
      return {
        ...details,
        codeActions,
        displayParts: cleanParts(workspace, displayParts),
        documentation: documentation && cleanParts(workspace, documentation),
      };
    },

    getCompletionEntrySymbol: atCursor(workspace, service.getCompletionEntrySymbol),
  };
}
