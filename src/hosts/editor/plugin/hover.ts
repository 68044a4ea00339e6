/** What the editor shows about the code: hovers, signatures, inlay hints and colours. */
import type ts from 'typescript';
import { helpAt } from '../answers/directive-help.ts';
import { cleanText, cleanType, hintPosition, sourceTokens } from '../answers/display.ts';
import { unique } from '../documents/text.ts';
import { atCursor, nearestLocation, nearestSpan } from './locations.ts';
import { toSpan, toTextSpan } from './spans.ts';
import type { Workspace } from './workspace.ts';

export function cleanParts(workspace: Workspace, parts: ts.SymbolDisplayPart[]): ts.SymbolDisplayPart[] {
  return parts.map((part: ts.SymbolDisplayPart & Partial<ts.JSDocLinkDisplayPart>) => ({
    ...part,
    text: cleanText(part.text),
    ...(part.target && { target: nearestLocation(workspace, part.target) }),
  }));
}

export function hoverFeatures(workspace: Workspace): Partial<ts.LanguageService> {
  const { service, typescript } = workspace;
  return {
    getQuickInfoAtPosition(fileName, cursor, ...rest) {
      const document = workspace.document(fileName);
      const info = atCursor(workspace, service.getQuickInfoAtPosition)(fileName, cursor, ...rest);
      const help =
        document && helpAt(document, cursor, info && document.nearest(toSpan(info.textSpan), cursor));
      if (help) {
        return {
          kind: typescript.ScriptElementKind.keyword,
          kindModifiers: '',
          textSpan: toTextSpan(help),
          displayParts: [{ kind: 'text', text: help.example }],
          documentation: [{ kind: 'text', text: help.text }],
        };
      }
      if (!info || document?.spellingsOf(toSpan(info.textSpan)).length === 0) return undefined;
      const printed = typescript.displayPartsToString(info.displayParts);
      const cleaned = document ? cleanType(printed, document) : printed;
      return {
        ...info,
        textSpan: nearestSpan(document, info.textSpan, cursor),
        displayParts: cleaned === printed ? info.displayParts : [{ kind: 'text', text: cleaned }],
        documentation: info.documentation && cleanParts(workspace, info.documentation),
      };
    },

    getSignatureHelpItems(fileName, cursor, options) {
      const document = workspace.document(fileName);
      const help = atCursor(workspace, service.getSignatureHelpItems)(fileName, cursor, options);
      if (!help || !document) return help;
      // The call may be one that the compiler made.
      if (!document.isCopied(help.applicableSpan.start - 1)) return undefined;
      return { ...help, applicableSpan: nearestSpan(document, help.applicableSpan) };
    },

    provideInlayHints(fileName, range, preferences) {
      const document = workspace.document(fileName);
      const asked = document ? { start: 0, length: document.code.length } : range;
      const hints = service.provideInlayHints(fileName, asked, preferences).flatMap((hint) => {
        const displayParts = hint.displayParts?.map((part) => ({
          ...part,
          text: cleanText(part.text),
          span: part.span && part.file ? nearestSpan(workspace.document(part.file), part.span) : undefined,
        }));
        if (!document) return { ...hint, displayParts };
        const position = hintPosition(document, hint.position);
        if (position === undefined || !typescript.textSpanContainsPosition(range, position)) return [];
        return { ...hint, text: cleanText(hint.text), displayParts, position };
      });
      return unique(hints, ({ position, kind }) => `${position} ${kind}`);
    },

    getEncodedSemanticClassifications(fileName, range, format) {
      const document = workspace.document(fileName);
      if (!document) return service.getEncodedSemanticClassifications(fileName, range, format);
      const whole = { start: 0, length: document.code.length };
      const { spans, endOfLineState } = service.getEncodedSemanticClassifications(fileName, whole, format);
      const tokens = Array.from({ length: spans.length / 3 }, (_, index) => {
        const [start = 0, length = 0, type = 0] = spans.slice(3 * index, 3 * index + 3);
        return { start, end: start + length, type };
      });
      const shown = sourceTokens(document, tokens).filter(({ start, end }) =>
        typescript.textSpanIntersectsWith(range, start, end - start),
      );
      return { endOfLineState, spans: shown.flatMap(({ start, end, type }) => [start, end - start, type]) };
    },
  };
}
