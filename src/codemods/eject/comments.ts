/** Puts back the comments that the emitter dropped with a directive or a tag. */
import type * as t from '@babel/types';
import { asBlock } from '../../rewrite/text.ts';
import { type Path, rootOf } from '../../syntax/ast.ts';
import { contains, endOf, type Range, startOf, type TextEdit } from '../../syntax/ranges.ts';
import { type Draft, editDraft, insert, walk } from './draft.ts';

const ANCHOR = /^(Identifier|JSX(Element|Fragment|Text|ExpressionContainer|\w*Attribute|SpreadChild))$/;

/** Whether a comment may stand before the node. */
function isAnchor({ node, parent }: Path): boolean {
  if (parent?.node.type === 'JSXAttribute' || node.type === 'JSXEmptyExpression') return false;
  return ANCHOR.test(node.type) || (!node.type.startsWith('JSX') && /(Expression|Literal)$/.test(node.type));
}

/** The comments of a range that is about to be replaced, as blocks. */
export const commentsIn = ({ comments }: t.File, range: Range): string =>
  (comments ?? []).flatMap((comment) => (contains(range, comment) ? asBlock(comment) : [])).join(' ');

export function restoreComments(
  draft: Draft,
  source: string,
  comments: t.Comment[],
  parse: (code: string) => t.File,
): Draft {
  const offsets = new Int32Array(source.length).fill(-1);
  draft.origins.forEach((origin, at) => {
    if (origin >= 0 && offsets[origin] === -1) offsets[origin] = at;
  });
  const lost = comments.filter((comment) => offsets[startOf(comment)] === -1);
  if (lost.length === 0) return draft;

  const anchors: Path[] = [];
  walk(rootOf(parse(draft.code).program), (path) => isAnchor(path) && anchors.push(path));

  /** A comment that ended an expression stays after it. */
  function after(comment: t.Comment): TextEdit | undefined {
    const last = offsets[source.slice(0, startOf(comment)).trimEnd().length - 1] ?? -1;
    const isEnd = anchors.some(({ node }) => endOf(node) === last + 1 && !node.type.startsWith('JSX'));
    return last >= 0 && isEnd ? insert(last + 1, ` ${asBlock(comment)}`) : undefined;
  }

  /** Any other goes before the code that followed it. */
  function before(comment: t.Comment): TextEdit {
    const next = offsets.subarray(endOf(comment)).find((at) => at >= 0) ?? draft.code.length;
    const anchor = anchors.findLast(({ node }) => startOf(node) <= next && next < endOf(node));
    const text = asBlock(comment);
    if (anchor?.key === 'children') return insert(startOf(anchor.node), `{${text}}`);
    const at = anchor ? startOf(anchor.node) : next;
    // A line break, even one in a comment, would end these statements.
    const isRestricted = /\b(return|throw|yield)\s*(\/\*.*\*\/\s*)*$/.test(
      draft.code.slice(Math.max(0, at - 500), at),
    );
    return insert(at, (isRestricted ? text.replace(/\s*[\r\n]\s*/g, ' ') : text) + (anchor ? ' ' : ''));
  }

  return editDraft(
    draft,
    lost.map((comment) => after(comment) ?? before(comment)),
  );
}
