import type ts from 'typescript';
import { jsxNameAt } from './attribute-names.ts';
import { directiveOffers, helpFor, type Offer, suffixOffers } from './directive-help.ts';
import { sourceEdits } from './edits.ts';
import { cleanParts } from './hover.ts';
import { atCursor } from './locations.ts';
import { GENERATED } from '../documents/lower.ts';
import { toSpan, toTextSpan } from '../documents/syntax.ts';
import type { Workspace } from '../documents/workspace.ts';

/** The sort key that TypeScript gives optional props, so that directives are listed among them. */
const SORT_TEXT = '12';
const RUNTIME = /(^|\/)jsx-directives\/(dist\/)?runtime(?!\/tags)(\/|$)/;
const NO_ENTRIES = {
  isGlobalCompletion: false,
  isMemberCompletion: false,
  isNewIdentifierLocation: false,
  entries: [],
};

export function completionFeatures(workspace: Workspace): Partial<ts.LanguageService> {
  const { service, typescript } = workspace;
  const kind = typescript.ScriptElementKind.memberVariableElement;

  /** Lowered code brings the runtime into the program, and TypeScript then offers to import its helpers. */
  const isOurs = ({ name, source = '' }: ts.CompletionEntry): boolean =>
    name.endsWith(GENERATED) || RUNTIME.test(source);

  const ownCompletions: ts.LanguageService['getCompletionsAtPosition'] = (fileName, cursor, ...rest) => {
    const info = atCursor(workspace, service.getCompletionsAtPosition)(fileName, cursor, ...rest);
    const document = workspace.document(fileName);
    if (!info) return undefined;
    const offered = info.entries.filter((entry) => !isOurs(entry));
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
      const name = jsxNameAt(workspace, fileName, cursor);
      if (!name) return own();

      const toEntry = ({ name: text, next }: Offer): ts.CompletionEntry => {
        const entry = { name: text, kind, sortText: SORT_TEXT, replacementSpan: toTextSpan(name) };
        if (name.hasValue || !preferences?.includeCompletionsWithInsertText) return entry;
        if (next === 'argument') return { ...entry, insertText: `${text}:` };
        const takesSnippet =
          preferences.includeCompletionsWithSnippetText && preferences.jsxAttributeCompletionStyle !== 'none';
        if (next !== 'value' || !takesSnippet) return entry;
        return { ...entry, insertText: `${text.replaceAll('$', '\\$')}={$1}`, isSnippet: true };
      };

      const typed = name.text.slice(0, cursor - name.start);
      let offers = name.type === 'attribute' ? suffixOffers(typed, workspace.options) : undefined;
      if (offers?.length === 0 && /:[^_]*$/.test(typed)) {
        // In `x-slot:header`, the part after the colon becomes a prop's name, so TypeScript can complete it.
        const head = typed.slice(0, typed.indexOf(':') + 1);
        const info = own();
        const isProp =
          info?.optionalReplacementSpan && info.optionalReplacementSpan.start >= name.start + head.length;
        offers = isProp ? info.entries.map((entry) => ({ name: head + entry.name })) : [];
      }
      // The list is incomplete because a `:` or `_` leads on to other entries.
      if (offers) return { ...NO_ENTRIES, isIncomplete: true, entries: offers.map(toEntry) };

      const info = own();
      const names = new Set(info?.entries.map((entry) => entry.name));
      const entries = directiveOffers(name.type, workspace.options).filter((offer) => !names.has(offer.name));
      if (entries.length === 0) return info;
      const all = [...(info?.entries ?? []), ...entries.map(toEntry)];
      return { ...NO_ENTRIES, ...info, isIncomplete: true, entries: all };
    },

    getCompletionEntryDetails(fileName, cursor, name, ...rest) {
      const type = jsxNameAt(workspace, fileName, cursor)?.type;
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
        const changes = sourceEdits(workspace, action.changes);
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
