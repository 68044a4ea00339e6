/** Gets code for the language service out of a source, however far from finished it is. */
import type * as t from '@babel/types';
import { type Diagnostic, parseName, type ResolvedOptions } from '../../../compiler/index.ts';
import { jsxName, writtenValue } from '../../../syntax/jsx.ts';
import { isParseError, parseFile } from '../../../syntax/parse.ts';
import { contains, endOf, type Span, spanOf, startOf } from '../../../syntax/ranges.ts';
import { lowerSource } from '../../../transform.ts';
import { Draft, PLACEHOLDER } from './draft.ts';
import { lower, type Lowered } from './lower.ts';
import { repair } from './repair.ts';
import type { TypeScript } from './syntax.ts';

export interface Analysis {
  /** The text that was lowered. */
  draft: Draft;
  /** Absent if nothing could be made to parse. */
  lowered?: Lowered;
  /** The compiler's, in the positions of the source. */
  diagnostics: Diagnostic[];
  /** Why a build would fail to parse the source. */
  syntaxError?: Diagnostic;
  /**
   * Parts of the source that had to be changed to get any code. Type errors there would mislead, so they are hidden.
   */
  muted: Span[];
}

export function analyse(
  typescript: TypeScript,
  fileName: string,
  source: string,
  options: ResolvedOptions,
): Analysis {
  const attempt = (draft: Draft, errorRecovery = true): { draft: Draft; lowered: Lowered } | undefined => {
    try {
      return {
        draft,
        lowered: lower(draft.text, parseFile(draft.text, fileName, { errorRecovery }), fileName, options),
      };
    } catch (error) {
      if (isParseError(error)) return undefined;
      throw error;
    }
  };

  const written = new Draft(source);
  let result = attempt(written, false);
  const syntaxError = result ? undefined : lowerSource(source, fileName, options).diagnostics[0];
  result ??= repair(typescript, fileName, written, attempt) ?? attempt(written);
  if (!result) return { draft: written, diagnostics: [], syntaxError, muted: [] };

  const { draft: parsed, lowered: first } = result;
  const diagnostics = first.compilation.diagnostics
    .filter((diagnostic) => !parsed.hasInsertion(diagnostic))
    .map((diagnostic) => ({ ...diagnostic, ...parsed.spanToSource(diagnostic) }));

  // The compiler drops a directive's value if it is incomplete. That is usually the one the user is typing, so we
  // complete it and try again.
  const filled = faultyAttributes(first).reduceRight(fillValue, parsed);
  if (filled !== parsed) result = attempt(filled) ?? result;

  const muted: Span[] = [];
  let { draft } = result;
  for (const attribute of faultyAttributes(result.lowered).reverse()) {
    const directive = parseName(jsxName(attribute.name), options)?.directive;
    if (!directive || !isDropped(result.lowered, attribute)) continue;
    const place = directive.declares ? attribute : attribute.name;
    muted.push(result.draft.spanToSource(spanOf(place)));
    // Under another name it is an ordinary attribute.
    draft = draft.insert(startOf(attribute), '_');
  }
  if (draft !== result.draft) result = attempt(draft) ?? result;
  return { ...result, diagnostics, syntaxError, muted };
}

function faultyAttributes({ attributes, compilation }: Lowered): t.JSXAttribute[] {
  return attributes.filter((attribute) =>
    compilation.diagnostics.some((each) => contains(spanOf(attribute), each)),
  );
}

function fillValue(draft: Draft, attribute: t.JSXAttribute): Draft {
  const isEmpty = attribute.value && !writtenValue(attribute);
  return isEmpty ? draft.insert(endOf(attribute) - 1, PLACEHOLDER) : draft;
}

function isDropped({ segments }: Lowered, { value }: t.JSXAttribute): boolean {
  if (value?.type !== 'JSXExpressionContainer') return false;
  return !segments.some(
    (each) => each.isCopy && each.sourceStart < endOf(value) && each.sourceEnd > startOf(value),
  );
}
