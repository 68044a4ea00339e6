/** Applies edits to the source. They may nest, and none loses a comment. */
import type * as t from '@babel/types';
import { Output } from '../../../emit/text/output.ts';
import type { Path } from '../../../syntax/ast.ts';
import { contains, endOf, type Range, startOf } from '../../../syntax/ranges.ts';
import { firstIndex } from '../../../syntax/search.ts';
import type { Migration, Replacement } from './migration.ts';
import type { Imported, Text } from './text.ts';

type NameOf = (imported: Imported) => string;

export function render(migration: Migration, edits: Replacement[], nameOf: NameOf): Output {
  const first = splice(migration.source, edits, nameOf);
  const isKept = copiedIn(first.output);
  const rescued = new Map<Replacement, t.Comment[]>();
  for (const comment of migration.ast.comments ?? []) {
    const edit = !isKept(comment) && first.applied.findLast((each) => contains(each, comment));
    if (edit) rescued.set(edit, [...(rescued.get(edit) ?? []), comment]);
  }
  if (rescued.size === 0) return first.output;

  const withComments = edits.map((edit) => {
    const comments = rescued.get(edit)?.map(asBlock).join(' ');
    if (!comments) return edit;
    const before = isAmongChildren(migration, edit) ? `{${comments}}` : ` ${comments} `;
    return { ...edit, text: [before, edit.text] };
  });
  return splice(migration.source, withComments, nameOf).output;
}

/** Tells whether a range of the source reached the output. */
export function copiedIn({ source, segments }: Output): (range: Range) => boolean {
  const copied = new Uint8Array(source.length);
  for (const { isCopy, sourceStart, sourceEnd } of segments)
    if (isCopy) copied.fill(1, sourceStart, sourceEnd);
  return (range) => copied[startOf(range)] === 1;
}

/** A line break could end a `return`, so line comments become blocks. */
const asBlock = ({ type, value }: t.Comment): string =>
  type === 'CommentBlock' ? `/*${value}*/` : `/*${value.replaceAll('*/', '* /')} */`;

function isAmongChildren({ paths }: Migration, { start }: Replacement): boolean {
  const startsHere = ({ node, key }: Path): boolean =>
    key === 'children'
      ? startOf(node) === start || (node.type === 'JSXText' && contains(node, { start, end: start }))
      : /^closing(Element|Fragment)$/.test(key) && startOf(node) === start;
  return paths.some(startsHere);
}

const isList = (text: Text): text is readonly Text[] => Array.isArray(text);

function wraps(edit: Replacement, text = edit.text): boolean {
  if (isList(text)) return text.some((part) => wraps(edit, part));
  return typeof text !== 'string' && !('module' in text) && contains(text, edit);
}

function splice(
  source: string,
  unsorted: Replacement[],
  nameOf: NameOf,
): { output: Output; applied: Replacement[] } {
  // Outermost first. Of edits to one range, those that wrap it go outside the one that replaces it.
  const edits = unsorted
    .toReversed()
    .sort((a, b) => a.start - b.start || b.end - a.end || Number(wraps(b)) - Number(wraps(a)));
  const output = new Output(source);
  const applied: Replacement[] = [];
  const open = new Set<Replacement>();

  function copy(start: number, end: number): void {
    let position = start;
    let index = firstIndex(edits.length, (at) => (edits[at] as Replacement).start >= start);
    for (let edit = edits[index]; edit && edit.start < end; edit = edits[++index]) {
      if (edit.start < position || edit.end > end || open.has(edit)) continue;
      output.copy(position, edit.start);
      applied.push(edit);
      open.add(edit);
      write(edit.text, edit);
      open.delete(edit);
      position = edit.end;
    }
    output.copy(position, end);
  }

  function write(text: Text, origin: Replacement): void {
    if (typeof text === 'string') output.write(text, origin);
    else if (isList(text)) for (const part of text) write(part, origin);
    else if ('module' in text) output.write(nameOf(text), origin);
    else copy(startOf(text), endOf(text));
  }

  copy(0, source.length);
  return { output, applied };
}
