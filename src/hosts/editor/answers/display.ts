/** Keeps lowered code out of what the editor shows: hovers, signatures, inlay hints and colours. */
import { withoutRuntimeTypes } from '../../../compiler/index.ts';
import type { Span } from '../../../syntax/ranges.ts';
import type { Document } from '../documents/document.ts';
import { GENERATED } from '../documents/lower.ts';
import { runAt } from '../documents/text.ts';
import { openerOf } from './attribute-names.ts';

const GENERATED_NAME = new RegExp(`[\\w$]+${GENERATED}`, 'g');

/** In a type, a generated name can only be a parameter's, and there any name will do. */
export const cleanText = (text: string): string => text.replace(GENERATED_NAME, 'arg');

/** As `cleanText`, for the whole of a type that TypeScript has printed for a document. */
export const cleanType = (text: string, { source }: Document): string =>
  withoutRuntimeTypes(cleanText(text), source);

/** Whether the innermost parentheses around a position of the code are the user's, and so may be those of a call. */
export function isInWrittenCall(document: Document, position: number): boolean {
  const opener = openerOf(`${document.code.slice(0, position)})`, position + 1, '(', ')');
  return opener < 0 || document.isCopied(opener);
}

/** Where an inlay hint goes in the source. It belongs to the token before it: a name, or the `(` or `,` of a call. */
export function hintPosition(document: Document, position: number): number | undefined {
  const token = document.originOf({ start: runAt(document.code, position, /\s/).start - 1, end: position });
  return token.isExact ? token.end : undefined;
}

/** Moves coloured tokens to the source, in its order. */
export function sourceTokens<Token extends Span>(document: Document, tokens: Token[]): Token[] {
  const moved = tokens.flatMap((token) =>
    document
      .spellingsOf(token)
      .filter(({ start, end }) => end - start === token.end - token.start)
      .map((span) => [span.start, { ...token, ...span }] as const),
  );
  return [...new Map(moved).values()].sort((a, b) => a.start - b.start);
}
