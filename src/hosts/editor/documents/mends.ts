/** The changes that may get the parser past an error, the likeliest first. */
import type { ParseError } from '../../../syntax/parse.ts';
import type { Span } from '../../../syntax/ranges.ts';
import { closersOf } from './closers.ts';
import { type MendedText, PLACEHOLDER } from './mended-text.ts';
import { runAt, wordAt } from './text.ts';

export interface Mend {
  mended: MendedText;
  /** Taking text out counts for more than putting some in. */
  size: number;
  /** Where the change ends in the new text. */
  end: number;
}

const MISSING = [
  PLACEHOLDER,
  ` ${PLACEHOLDER}`,
  '}',
  ')',
  ']',
  '/>',
  '>',
  `{${PLACEHOLDER}}`,
  `: ${PLACEHOLDER}`,
];
const WANTS_OPERAND = /([-+*%&|^!=<,.?:[]|=>|\b(in|as|new|typeof|await))\s*$/;

/** How many lines are tried as the cause of an error, of each kind. */
const SUSPECT_LINES = 3;

/** The tag that the parser wanted to see closed. */
const unclosedTag = ({ reasonCode, message }: ParseError): string | undefined =>
  reasonCode.startsWith('MissingClosingTag') ? /<(.*)>/.exec(message)?.[1] : undefined;

/** The mends that need no search: that of `{todo.}`, and the name for a `</>` of ours. */
export function evidentMend(mended: MendedText, error: ParseError): MendedText | undefined {
  const { pos } = error;
  const tag = unclosedTag(error);
  if (tag && mended.text.startsWith('</>', pos) && mended.hasInsertion({ start: pos, end: pos + 3 }))
    return mended.insert(pos + 2, tag);
  return withOperand(mended, pos);
}

/** Fills the gap at `pos`, if it lies between an operator and a closing bracket. */
export function withOperand(mended: MendedText, pos: number): MendedText | undefined {
  const before = mended.text.slice(Math.max(0, pos - 20), pos);
  const isOperand = /[)\]}]/.test(mended.text.charAt(pos)) && /(\.|&&|\|\||\sin) *$/.test(before);
  return isOperand ? mended.insert(pos, before.endsWith('in') ? ` ${PLACEHOLDER}` : PLACEHOLDER) : undefined;
}

export function* mendsOf(mended: MendedText, error: ParseError): Generator<Mend> {
  const { text } = mended;
  const { pos, reasonCode } = error;
  const insert = (at: number, addition: string): Mend => ({
    mended: mended.insert(at, addition),
    size: 1,
    end: at + addition.length,
  });
  const blank = (span: Span): Mend => ({ mended: mended.blank(span), size: 2, end: span.end });

  const lines = linesUpTo(text, pos);
  const dangling = lines
    .filter(({ isDangling }) => isDangling)
    .slice(-SUSPECT_LINES)
    .reverse();
  for (const line of dangling) for (const [at, addition] of closingsOf(line)) yield insert(at, addition);

  const tag = unclosedTag(error);
  if (tag !== undefined) yield insert(pos, `</${tag}>`);
  // An unclosed element has swallowed the code after it as text. The next error will tell its name.
  if (reasonCode === 'UnterminatedJsxContent') {
    const ends = [...text.matchAll(/(?<=>\s*)(?:\)|;|$)/g)].map(({ index }) => index);
    for (const at of ends.slice(-2 * SUSPECT_LINES)) yield insert(at, '</>');
  }

  // The parser stops at the token after the gap, which may be on a later line.
  const gap = runAt(text, pos, /\s/);
  const isOnLaterLine = text.slice(gap.start, pos).includes('\n');
  for (const addition of MISSING) yield insert(isOnLaterLine ? gap.start : pos, addition);
  for (const line of lines.slice(-SUSPECT_LINES).reverse())
    for (const [at, addition] of closingsOf(line)) yield insert(at, addition);

  yield blank({ start: pos, end: Math.min(text.length, Math.max(wordAt(text, pos).end, pos + 1)) });
  yield blank({ start: Math.max(0, Math.min(wordAt(text, gap.start).start, gap.start - 1)), end: gap.start });
}

interface Line {
  start: number;
  text: string;
  /** It leaves something open, yet no line is indented below it. So it is probably being typed. */
  isDangling: boolean;
}

function linesUpTo(text: string, position: number): Line[] {
  const matches = [...text.matchAll(/^([ \t]*)(\S.*)/gm)];
  return matches
    .filter(({ index }) => index <= position)
    .map(({ index, 1: indent = '', 2: code = '' }, number) => {
      const [, nextIndent = '', next = ''] = matches[number + 1] ?? [];
      const isContinued =
        nextIndent.length > indent.length || (/^(\/?>|[)\]}])/.test(next) && nextIndent === indent);
      const isDangling = !isContinued && !/^(\/?\*|\/\/)/.test(code) && closersOf(code).length > 0;
      return { start: index + indent.length, text: code, isDangling };
    });
}

/** What would close the brackets and tags that a line leaves open, and where it would go. */
function* closingsOf({ start, text }: Line): Generator<[number, string]> {
  // In `<p x-if={a.>b</p>` and `<p>{a.</p>`, a value has run on past the end of its tag or element.
  for (const { index, 0: end } of text.matchAll(/<\/[\w$.:-]*>|\/>|(?<!=)>/g)) {
    const before = text.slice(0, index);
    const closers = closersOf(before);
    const inner = closers.slice(0, Math.max(0, closers.indexOf(end === '>' ? '/>' : end)));
    if (inner.length > 0) for (const closing of spellingsOf(before, inner)) yield [start + index, closing];
  }
  const closers = closersOf(text);
  for (let count = closers.length; count > 0; count--)
    for (const closing of spellingsOf(text, closers.slice(0, count))) yield [start + text.length, closing];
}

function spellingsOf(before: string, closers: string[]): string[] {
  const closing = closers.join('');
  if (closers[0] === '/>' && before.endsWith('=')) return [`{${PLACEHOLDER}}${closing}`];
  if (/[\w$][.:]$/.test(before)) return [PLACEHOLDER + closing];
  return WANTS_OPERAND.test(before)
    ? [` ${PLACEHOLDER}${closing}`, closing]
    : [closing, PLACEHOLDER + closing];
}
