/** Mends half-typed text until it parses. It tries small changes near the parser's error, the most promising first. */
import type * as t from '@babel/types';
import { type Diagnostic, findHabit, type ResolvedOptions } from '../../../compiler/index.ts';
import { isParseError, type ParseError, parseFile } from '../../../syntax/parse.ts';
import { MendedText } from './mended-text.ts';
import { mendsOf, evidentMend } from './mends.ts';

/** The parser's reasons for text that has no shape. It can read past others, such as a name declared twice. */
const SHAPELESS =
  /^(UnexpectedToken|UnexpectedTypeAnnotation|Unterminated|MissingSemicolon|MissingClosingTag|UnsupportedJsxValue|UnwrappedAdjacent)/;

/** These bound the work of one keystroke: the tries, and the characters that they parse. */
const MAX_TRIES = 200;
const MAX_CHARACTERS = 4_000_000;

export interface Repaired {
  mended: MendedText;
  ast: t.File;
  /** The habits that were found on the way, in the positions of the source. */
  habits: Diagnostic[];
}

interface Attempt {
  mended: MendedText;
  habits: Diagnostic[];
  error: ParseError;
  /** The size of the changes so far. */
  steps: number;
  /** Lower is more promising. */
  cost: number;
}

/** The tree, or the first error that leaves none worth having. `known` is what a plain parse of the text throws. */
export function readShape(text: string, fileName: string, known?: ParseError): t.File | ParseError {
  const read = (errorRecovery: boolean): t.File | ParseError => {
    try {
      return parseFile(text, fileName, { errorRecovery });
    } catch (error) {
      if (isParseError(error)) return error;
      throw error;
    }
  };
  const isShapeless = (error: unknown): error is ParseError =>
    isParseError(error) && SHAPELESS.test(error.reasonCode);

  const strict = known ?? read(false);
  if (!isParseError(strict) || isShapeless(strict)) return strict;
  const lenient = read(true);
  return (lenient as { errors?: unknown[] }).errors?.find(isShapeless) ?? lenient;
}

export function repair(
  source: string,
  fileName: string,
  options: ResolvedOptions,
  known?: ParseError,
): Repaired | undefined {
  const open: Attempt[] = [];
  const seen = new Set<string>();
  const maxTries = Math.min(MAX_TRIES, MAX_CHARACTERS / source.length);

  function attempt(
    mended: MendedText,
    habits: Diagnostic[],
    steps: number,
    from: number,
  ): Repaired | undefined {
    if (seen.size === seen.add(mended.text).size) return undefined;
    const error = readShape(mended.text, fileName, mended.text === source ? known : undefined);
    if (!isParseError(error)) return { mended, habits, ast: error };

    const habit = findHabit(mended.text, error.pos, options);
    const found = habit && { ...habit, ...mended.spanToSource(habit) };
    const isNew = found && !mended.hasInsertion(habit) && !habits.some(({ start }) => start === found.start);
    const all = isNew ? [...habits, found] : habits;
    if (isNew && habit.fix !== undefined) return attempt(mended.replace(habit, habit.fix), all, steps, from);

    const completed = evidentMend(mended, error);
    if (completed) return attempt(completed, all, steps, Math.max(from, error.pos + 1));

    // A mend that the parser does not even get past leads nowhere.
    if (error.pos < from) return undefined;
    const unread = 1 - mended.toSource(error.pos) / source.length;
    open.push({ mended, habits: all, error, steps, cost: steps / 2 + unread });
    return undefined;
  }

  let result = attempt(new MendedText(source), [], 0, 0);
  for (let best = open.shift(); best && !result; best = open.shift()) {
    for (const { mended, size, end } of mendsOf(best.mended, best.error)) {
      result = attempt(mended, best.habits, best.steps + size, end);
      if (result || seen.size > maxTries) return result;
    }
    open.sort((a, b) => a.cost - b.cost);
  }
  return result;
}
