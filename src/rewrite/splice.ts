/** Applies edits that may nest. Source that moves is indented for its new place. */
import { Output } from '../emit/text/output.ts';
import type { Path } from '../syntax/ast.ts';
import { newlineOf } from '../syntax/lines.ts';
import { contains, endOf, startOf } from '../syntax/ranges.ts';
import { firstIndex } from '../syntax/search.ts';
import { indentAt, INDENTS, type Shift, shiftIndent, VERBATIM } from './indentation.ts';
import { asBlock, type Imported, isComment, isList, rangesIn, type Replacement, type Text } from './text.ts';

export interface ParsedSource {
  source: string;
  /** Every node of the file, parents first. */
  paths: Path[];
}

export type NameOf = (imported: Imported) => string;

const wraps = (edit: Replacement): boolean => rangesIn(edit.text).some((range) => contains(range, edit));

export function splice(
  { source, paths }: ParsedSource,
  unsorted: Replacement[],
  nameOf: NameOf,
): { output: Output; applied: Replacement[] } {
  // Outermost first. Of edits to one range, those that wrap it go outside the one that replaces it.
  const edits = unsorted
    .toReversed()
    .sort((a, b) => a.start - b.start || b.end - a.end || Number(wraps(b)) - Number(wraps(a)));
  const verbatim = paths.map(({ node }) => node).filter(({ type }) => VERBATIM.test(type));
  const newline = newlineOf(source);
  const output = new Output(source);
  const applied: Replacement[] = [];
  const open = new Set<Replacement>();
  const outputIndent = (): string => indentAt(output.code, output.code.length);

  function copyShifted(start: number, end: number, shift: Shift): void {
    let position = start;
    const indents = shift.from === shift.to ? [] : source.slice(start, end).matchAll(INDENTS);
    for (const { index, 0: indent } of indents) {
      const at = start + index;
      if (verbatim.some((range) => startOf(range) < at && at <= endOf(range))) continue;
      output.copy(position, at);
      output.write(shiftIndent(indent, shift), { start: at, end: at });
      position = at + indent.length;
    }
    output.copy(position, end);
  }

  function copy(start: number, end: number, shift: Shift): void {
    let position = start;
    let index = firstIndex(edits.length, (at) => (edits[at] as Replacement).start >= start);
    for (let edit = edits[index]; edit && edit.start < end; edit = edits[++index]) {
      if (edit.start < position || edit.end > end || open.has(edit)) continue;
      copyShifted(position, edit.start, shift);
      applied.push(edit);
      open.add(edit);
      write(edit.text, edit, outputIndent());
      open.delete(edit);
      position = edit.end;
    }
    copyShifted(position, end, shift);
  }

  /** `indent` is that of the line on which the edit starts. */
  function write(text: Text, origin: Replacement, indent: string): void {
    if (typeof text === 'string') output.write(text.replace(/^\n/, newline + indent), origin);
    else if (isList(text)) for (const part of text) write(part, origin, indent);
    else if ('module' in text) output.write(nameOf(text), origin);
    else if (isComment(text)) output.write(asBlock(text), origin);
    else copy(startOf(text), endOf(text), { from: indentAt(source, startOf(text)), to: outputIndent() });
  }

  copy(0, source.length, { from: '', to: '' });
  return { output, applied };
}
