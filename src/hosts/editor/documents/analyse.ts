/** Gets code for TypeScript out of a source, however far from finished it is. */
import type * as t from '@babel/types';
import {
  type Diagnostic,
  parseName,
  type ResolvedOptions,
  syntaxDiagnostic,
} from '../../../compiler/index.ts';
import { jsxName, writtenValue } from '../../../syntax/jsx.ts';
import { isParseError, parseFile, type ParseError } from '../../../syntax/parse.ts';
import { contains, endOf, type Span, spanOf, startOf } from '../../../syntax/ranges.ts';
import { MendedText, PLACEHOLDER } from './mended-text.ts';
import { lower, type LoweredDocument } from './lower.ts';
import { readShape, repair } from './repair.ts';

export interface Analysis {
  /** The text that was lowered. */
  mended: MendedText;
  /** Absent if nothing could be made to parse. */
  lowered?: LoweredDocument;
  /** The compiler's, in the positions of the source. */
  diagnostics: Diagnostic[];
  /** Why a build would fail to parse the source. */
  buildError?: Diagnostic;
  /** Whether the source cannot be read as it stands. `diagnostics` then says where. */
  isShapeless: boolean;
  /** Whether a build would compile the source. If not, the code may lack parts of it. */
  isWhole: boolean;
  /** The parts of the source whose types depend on unfinished text. Type errors there would mislead. */
  muted: Span[];
}

type Result = Pick<Analysis, 'mended'> & { lowered: LoweredDocument };

export function analyse(fileName: string, source: string, options: ResolvedOptions): Analysis {
  const attempt = (mended: MendedText, ast = readShape(mended.text, fileName)): Result | undefined =>
    isParseError(ast) ? undefined : { mended, lowered: lower(mended.text, ast, fileName, options) };

  const parsed = parseOrError(source, fileName);
  const syntaxError = isParseError(parsed) ? syntaxDiagnostic(parsed, source, fileName, options) : undefined;
  const repaired = isParseError(parsed)
    ? repair(source, fileName, options, parsed)
    : { mended: new MendedText(source), ast: parsed, habits: [] };
  if (!repaired)
    return {
      mended: new MendedText(source),
      diagnostics: [syntaxError!],
      isShapeless: true,
      isWhole: false,
      muted: [],
    };

  const { mended, ast, habits } = repaired;
  const first = attempt(mended, ast)!;
  const diagnostics = first.lowered.compilation.diagnostics
    .filter((diagnostic) => !isGuessed(mended, mended.spanToSource(diagnostic)))
    .map((diagnostic) => ({ ...diagnostic, ...mended.spanToSource(diagnostic) }));
  diagnostics.push(...habits);
  const guess = mended.guesses.find((each) => !habits.some((habit) => touches(habit, each)));
  if (guess && syntaxError) diagnostics.push(atGuess(syntaxError, guess, source));

  // The compiler drops a directive's value if it is incomplete. That is usually the one the user is typing, so we
  // complete it and try again.
  const filled = faultyAttributes(first.lowered).reduceRight(fillValue, mended);
  let result = (filled !== mended && attempt(filled)) || first;

  const dropped = faultyAttributes(result.lowered).filter(
    (attribute) => parseName(jsxName(attribute.name), options) && isDropped(result.lowered, attribute),
  );
  const muted = [...habits, ...mutedSpans(result, dropped, options)];
  // Under another name it is an ordinary attribute, whose value TypeScript can complete.
  const renamed = dropped.reduceRight(
    (each, attribute) => each.replace({ start: startOf(attribute), end: startOf(attribute) }, '_'),
    result.mended,
  );
  if (dropped.length > 0) result = attempt(renamed) ?? result;

  return {
    ...result,
    diagnostics,
    buildError: syntaxError,
    isShapeless: mended.text !== source,
    isWhole: !syntaxError && diagnostics.length === 0,
    muted,
  };
}

function parseOrError(source: string, fileName: string): t.File | ParseError {
  try {
    return parseFile(source, fileName);
  } catch (error) {
    if (isParseError(error)) return error;
    throw error;
  }
}

const touches = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

const isGuessed = ({ guesses }: MendedText, span: Span): boolean =>
  guesses.some((guess) => touches(guess, span));

/** A parser reads on past an unclosed brace or tag, and may stop many lines later. The mend shows where the fault is. */
function atGuess(error: Diagnostic, guess: MendedText['guesses'][number], source: string): Diagnostic {
  const between = source.slice(Math.min(error.start, guess.start), Math.max(error.start, guess.start));
  const isNear = error.code === 'syntax-error' && !between.includes('\n');
  const missing = guess.text.replaceAll(PLACEHOLDER, '…').trim();
  const message = missing ? `This is unfinished: "${missing}" seems to be missing.` : 'Unexpected token';
  const start = guess.end > guess.start ? guess.start : Math.max(0, guess.start - 1);
  return {
    ...error,
    code: 'syntax-error',
    message: isNear ? error.message : message,
    start,
    end: guess.end,
    fix: undefined,
  };
}

function faultyAttributes({ elements, compilation }: LoweredDocument): t.JSXAttribute[] {
  const errors = compilation.diagnostics;
  if (errors.length === 0) return [];
  return elements
    .flatMap(attributesOf)
    .filter((attribute) => errors.some((each) => contains(attribute, each)))
    .sort((a, b) => startOf(a) - startOf(b));
}

const attributesOf = ({ openingElement }: t.JSXElement): t.JSXAttribute[] =>
  openingElement.attributes.filter((entry) => entry.type === 'JSXAttribute');

function fillValue(mended: MendedText, attribute: t.JSXAttribute): MendedText {
  if (attribute.value)
    return writtenValue(attribute) ? mended : mended.insert(endOf(attribute) - 1, PLACEHOLDER);
  // `x-on:click` and `x-model:open` then set a prop, at which TypeScript can list the component's other props.
  return attribute.name.type === 'JSXNamespacedName'
    ? mended.insert(endOf(attribute), `={${PLACEHOLDER}}`)
    : mended;
}

function isDropped({ segments }: LoweredDocument, { value }: t.JSXAttribute): boolean {
  if (value?.type !== 'JSXExpressionContainer') return false;
  return !segments.some(
    (each) => each.isCopy && each.sourceStart < endOf(value) && each.sourceEnd > startOf(value),
  );
}

/**
 * An unfinished directive that sets props leaves its element without them. Any other may be about to declare an alias
 * or to narrow a type, for all of the element and for the branches that continue it.
 */
function mutedSpans(
  { mended, lowered }: Result,
  dropped: t.JSXAttribute[],
  options: ResolvedOptions,
): Span[] {
  const faulty = faultyAttributes(lowered);
  if (faulty.length === 0 && mended.guesses.length === 0) return [];
  const directiveOf = (attribute: t.JSXAttribute) => parseName(jsxName(attribute.name), options)?.directive;

  function withContinuations(element: t.JSXElement): t.JSXElement[] {
    const next = lowered.elements.find((each) => startOf(each) >= endOf(element));
    const continues = next && attributesOf(next).some((each) => directiveOf(each)?.group === 'continuation');
    return continues ? [element, ...withContinuations(next)] : [element];
  }

  return lowered.elements
    .flatMap((element) =>
      attributesOf(element).flatMap((attribute): t.Node[] => {
        const directive = directiveOf(attribute);
        const isUnfinished = isGuessed(mended, mended.spanToSource(spanOf(attribute)));
        const lacksValue =
          directive?.value === 'required' &&
          faulty.includes(attribute) &&
          attribute.value?.type !== 'JSXExpressionContainer';
        if (!isUnfinished && !lacksValue && !dropped.includes(attribute)) return [];
        if (directive && !directive.setsProps) return withContinuations(element);
        return [element.openingElement.name, isUnfinished ? attribute : attribute.name];
      }),
    )
    .map((node) => mended.spanToSource(spanOf(node)));
}
