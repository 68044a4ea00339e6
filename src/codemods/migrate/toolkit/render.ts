/** Applies edits to the source. They may nest, and none loses a comment. */
import type * as t from '@babel/types';
import type { Output } from '../../../emit/text/output.ts';
import { startsLine } from '../../../rewrite/indentation.ts';
import { type NameOf, splice } from '../../../rewrite/splice.ts';
import { asBlock, rangesIn, type Replacement } from '../../../rewrite/text.ts';
import type { Path } from '../../../syntax/ast.ts';
import { contains, type Range, startOf } from '../../../syntax/ranges.ts';
import type { Migration } from './migration.ts';

export function render(migration: Migration, edits: Replacement[], nameOf: NameOf): Output {
  const first = splice(migration, edits, nameOf);
  const isKept = copiedIn(first.output);
  const placed = new Set(first.applied.flatMap(({ text }) => rangesIn(text)));
  const rescued = new Map<Replacement, t.Comment[]>();
  for (const comment of migration.ast.comments ?? []) {
    const edit =
      !isKept(comment) && !placed.has(comment) && first.applied.findLast((each) => contains(each, comment));
    if (edit) rescued.set(edit, [...(rescued.get(edit) ?? []), comment]);
  }
  if (rescued.size === 0) return first.output;

  const withComments = edits.map((edit) => {
    const comments = rescued.get(edit)?.map(asBlock).join(' ');
    if (!comments) return edit;
    const gap = startsLine(migration.source, edit) ? '\n' : '';
    const before = isAmongChildren(migration, edit) ? [`{${comments}}`, gap] : ` ${comments} `;
    return { ...edit, text: [before, edit.text] };
  });
  return splice(migration, withComments, nameOf).output;
}

/** Tells whether a range of the source reached the output. */
export function copiedIn({ source, segments }: Output): (range: Range) => boolean {
  const copied = new Uint8Array(source.length);
  for (const { isCopy, sourceStart, sourceEnd } of segments)
    if (isCopy) copied.fill(1, sourceStart, sourceEnd);
  return (range) => copied[startOf(range)] === 1;
}

function isAmongChildren({ paths }: Migration, { start }: Replacement): boolean {
  const startsHere = ({ node, key }: Path): boolean =>
    key === 'children'
      ? startOf(node) === start || (node.type === 'JSXText' && contains(node, { start, end: start }))
      : /^closing(Element|Fragment)$/.test(key) && startOf(node) === start;
  return paths.some(startsHere);
}
