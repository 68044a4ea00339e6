/** What the editor shows about the code: hovers, signatures, inlay hints and colours. */
import type ts from 'typescript';
import { jsxNameAt } from './attribute-names.ts';
import { helpFor } from './directive-help.ts';
import { atCursor, nearestLocation, nearestSpan } from './locations.ts';
import { GENERATED } from '../documents/lower.ts';
import { runAt, toSpan, toTextSpan, unique } from '../documents/syntax.ts';
import type { Workspace } from '../documents/workspace.ts';

const GENERATED_NAME = new RegExp(`[\\w$]+${GENERATED}`, 'g');

/** In a type, a generated name can only be a parameter's, and there any name will do. */
export const cleanText = (text: string): string => text.replace(GENERATED_NAME, 'arg');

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
      const name = document && jsxNameAt(workspace, fileName, cursor);
      const help = name && helpFor(name.text, name.type, workspace.options);
      // On the `header` of `x-slot:header`, the prop's type is more useful than our help for the directive.
      const isArgument = name && info && nearestSpan(document, info.textSpan, cursor).start > name.start;
      if (help && !isArgument) {
        return {
          kind: typescript.ScriptElementKind.keyword,
          kindModifiers: '',
          textSpan: toTextSpan(name),
          displayParts: [{ kind: 'text', text: help.example }],
          documentation: [{ kind: 'text', text: help.text }],
        };
      }
      if (!info || document?.spellingsOf(toSpan(info.textSpan)).length === 0) return undefined;
      return {
        ...info,
        textSpan: nearestSpan(document, info.textSpan, cursor),
        displayParts: info.displayParts && cleanParts(workspace, info.displayParts),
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
        // A hint belongs to the token before it: a name, or the `(` or `,` of a call.
        const before = runAt(document.code, hint.position, /\s/).start - 1;
        const token = document.originOf({ start: before, end: hint.position });
        if (!token.isExact || !typescript.textSpanContainsPosition(range, token.end)) return [];
        return { ...hint, text: cleanText(hint.text), displayParts, position: token.end };
      });
      return unique(hints, ({ position, kind }) => `${position} ${kind}`);
    },

    getEncodedSemanticClassifications(fileName, range, format) {
      const document = workspace.document(fileName);
      if (!document) return service.getEncodedSemanticClassifications(fileName, range, format);
      const whole = { start: 0, length: document.code.length };
      const { spans, endOfLineState } = service.getEncodedSemanticClassifications(fileName, whole, format);
      const tokens = new Map<number, number[]>();
      for (let index = 0; index < spans.length; index += 3) {
        const [start = 0, length = 0, type = 0] = spans.slice(index, index + 3);
        for (const span of document.spellingsOf(toSpan({ start, length }))) {
          if (
            span.end - span.start === length &&
            typescript.textSpanIntersectsWith(range, span.start, length)
          ) {
            tokens.set(span.start, [span.start, length, type]);
          }
        }
      }
      return { endOfLineState, spans: [...tokens].sort(([a], [b]) => a - b).flatMap(([, token]) => token) };
    },
  };
}
