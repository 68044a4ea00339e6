import type { Diagnostic } from '../../../compiler/index.ts';
import { contains, type Span } from '../../../syntax/ranges.ts';
import { cleanDiagnostics, type TypeDiagnostic, UNUSED } from '../../../typescript/messages.ts';
import type { Document } from '../documents/document.ts';
import { GENERATED } from '../documents/lower.ts';

/** Who the editor says has reported the compiler's diagnostics. */
export const SOURCE = 'jsx-directives';

/** The generated constants stand at the end of the file. */
const USED_TOO_EARLY = new Set([2448, 2454]);
/** The helpers are declared with types, in a JavaScript file too. */
const ONLY_IN_TYPESCRIPT = new Set([8009, 8010]);

export const spanOf = ({ start = 0, length = 0 }: Pick<TypeDiagnostic, 'start' | 'length'>): Span => ({
  start,
  end: start + length,
});

/** Those of TypeScript's diagnostics that are about the user's text, in the user's words. Their positions stay. */
export function meantDiagnostics<D extends TypeDiagnostic>(document: Document, diagnostics: D[]): D[] {
  const { lowered, mended, muted, isWhole } = document.analysis;
  // The file could not be lowered, so TypeScript read it as written and would call every alias undeclared.
  if (!lowered) return [];
  const meant = diagnostics.filter((diagnostic) => {
    const span = spanOf(diagnostic);
    const origin = document.originOf(span);
    if (document.isStub(span) || muted.some((each) => contains(each, origin))) return false;
    // The one use of a name may be in a directive that is not finished.
    if (!isWhole && UNUSED.has(diagnostic.code)) return false;
    if (ONLY_IN_TYPESCRIPT.has(diagnostic.code) && !origin.isExact) return false;
    if (document.spellingsOf(span).some(({ start, end }) => start === end && span.end > span.start))
      return false;
    return !(USED_TOO_EARLY.has(diagnostic.code) && document.code.endsWith(GENERATED, span.end));
  });
  const { code, segments, compilation } = lowered;
  const { generatedNames } = compilation;
  return cleanDiagnostics(meant, {
    code,
    segments,
    source: mended.text,
    prefix: document.options.prefix,
    generatedNames,
  });
}

/** The compiler's diagnostics. A file that a build refuses must never look right, even if TypeScript finds no error in it. */
export function ownDiagnostics({ analysis }: Document, hasTypeErrors: boolean): Diagnostic[] {
  const { diagnostics, buildError } = analysis;
  const looksRight = !hasTypeErrors && diagnostics.length === 0;
  return looksRight && buildError ? [...diagnostics, buildError] : diagnostics;
}
