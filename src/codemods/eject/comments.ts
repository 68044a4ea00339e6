/** Puts back the comments that the emitter dropped with a directive or a tag. */
import type * as t from '@babel/types';
import { indentAt, startsLine } from '../../rewrite/indentation.ts';
import { asBlock } from '../../rewrite/text.ts';
import { type Path, rootOf } from '../../syntax/ast.ts';
import { newlineOf } from '../../syntax/lines.ts';
import { contains, endOf, insertAt, type Range, startOf, type TextEdit } from '../../syntax/ranges.ts';
import { type TrackedText, editTracked, walk } from './tracked-text.ts';

const ANCHOR = /^(Identifier|JSX(Element|Fragment|Text|ExpressionContainer|\w*Attribute|SpreadChild))$/;

/** Whether a comment may stand before the node. */
function isAnchor({ node, parent }: Path): boolean {
  if (parent?.node.type === 'JSXAttribute' || node.type === 'JSXEmptyExpression') return false;
  return ANCHOR.test(node.type) || (!node.type.startsWith('JSX') && /(Expression|Literal)$/.test(node.type));
}

/** The comments of a range that is about to be replaced, as blocks. */
export const commentsIn = ({ comments }: t.File, range: Range, separator = ' '): string =>
  (comments ?? []).flatMap((comment) => (contains(range, comment) ? asBlock(comment) : [])).join(separator);

export function restoreComments(
  tracked: TrackedText,
  source: string,
  comments: t.Comment[],
  parse: (code: string) => t.File,
): TrackedText {
  const offsets = new Int32Array(source.length).fill(-1);
  tracked.origins.forEach((origin, at) => {
    if (origin >= 0 && offsets[origin] === -1) offsets[origin] = at;
  });
  const lost = comments.filter((comment) => offsets[startOf(comment)] === -1);
  if (lost.length === 0) return tracked;

  const anchors: Path[] = [];
  walk(rootOf(parse(tracked.code).program), (path) => isAnchor(path) && anchors.push(path));

  /** A comment that ended an expression stays after it. */
  function after(comment: t.Comment): TextEdit | undefined {
    const last = offsets[source.slice(0, startOf(comment)).trimEnd().length - 1] ?? -1;
    const isEnd = anchors.some(({ node }) => endOf(node) === last + 1 && !node.type.startsWith('JSX'));
    return last >= 0 && isEnd && !startsLine(source, comment)
      ? insertAt(last + 1, ` ${asBlock(comment)}`)
      : undefined;
  }

  /** Any other goes before the code that followed it. */
  function before(comment: t.Comment): TextEdit {
    const next = offsets.subarray(endOf(comment)).find((at) => at >= 0) ?? tracked.code.length;
    const anchor = anchors.findLast(({ node }) => startOf(node) <= next && next < endOf(node));
    const text = asBlock(comment);
    const at = anchor ? startOf(anchor.node) : next;
    // A comment that had a line of its own keeps it.
    const lineBreak = startsLine(source, comment) ? newlineOf(source) + indentAt(tracked.code, at) : '';
    if (anchor?.key === 'children')
      return insertAt(at, `{${text}}${anchor.node.type === 'JSXText' ? '' : lineBreak}`);
    // A line break, even one in a comment, would end these statements.
    const isRestricted = /\b(return|throw|yield)\s*(\/\*.*\*\/\s*)*$/.test(
      tracked.code.slice(Math.max(0, at - 500), at),
    );
    if (lineBreak && anchor && !isRestricted)
      return insertAt(at, source.slice(startOf(comment), endOf(comment)) + lineBreak);
    return insertAt(at, (isRestricted ? text.replace(/\s*[\r\n]\s*/g, ' ') : text) + (anchor ? ' ' : ''));
  }

  return editTracked(
    tracked,
    lost.map((comment) => after(comment) ?? before(comment)),
  );
}

/** A moved comment may be indented anew, or have become a block. */
const wordsOf = ({ value }: t.Comment): string => value.replace(/\s+/g, '');

export function findLostComment(before: t.File, after: t.File): t.Comment | undefined {
  const counts = new Map<string, number>();
  for (const words of (after.comments ?? []).map(wordsOf)) counts.set(words, (counts.get(words) ?? 0) + 1);
  return before.comments?.find((comment) => {
    const left = counts.get(wordsOf(comment)) ?? 0;
    counts.set(wordsOf(comment), left - 1);
    return left === 0;
  });
}
