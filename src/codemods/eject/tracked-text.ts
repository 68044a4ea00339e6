/** Emitted text that is being tidied. It remembers which characters are the user's, as those must stay. */
import type { EmittedText } from '../../emit/text/index.ts';
import { isList, type Replacement, type Text } from '../../rewrite/text.ts';
import { forEachChild, type Path } from '../../syntax/ast.ts';
import { endOf, inOrder, type Range, startOf, type TextEdit } from '../../syntax/ranges.ts';

export const GENERATED = -1;
const TIDIED = -2;

export interface TrackedText {
  code: string;
  /** For each character, its offset in the source; negative if it has none. */
  origins: number[];
}

export const replace = (range: Range, text: string): TextEdit => ({
  start: startOf(range),
  end: endOf(range),
  text,
});

export const textOf = (code: string, range: Range): string => code.slice(startOf(range), endOf(range));

export function trackText({ code, segments }: EmittedText): TrackedText {
  const origins = new Array<number>(code.length).fill(GENERATED);
  for (const { generatedStart, generatedEnd, sourceStart, isCopy } of segments) {
    if (!isCopy) continue;
    for (let at = generatedStart; at < generatedEnd; at++) origins[at] = sourceStart + at - generatedStart;
  }
  return { code, origins };
}

/** Whether the range is one unbroken copy of source text. */
export function isCopy({ origins }: TrackedText, start: number, end: number): boolean {
  const first = origins[start] ?? GENERATED;
  for (let at = start; at < end; at++) if (first < 0 || origins[at] !== first + at - start) return false;
  return true;
}

/** A range in an edit's text is a part of the old text that moves there. */
export function editTracked({ code, origins }: TrackedText, edits: Replacement[]): TrackedText {
  const parts: TrackedText[] = [];
  function add(text: Text): void {
    if (isList(text)) return text.forEach(add);
    if (typeof text === 'string')
      parts.push({ code: text, origins: new Array<number>(text.length).fill(TIDIED) });
    else if ('start' in text)
      parts.push({ code: textOf(code, text), origins: origins.slice(startOf(text), endOf(text)) });
  }
  let position = 0;
  for (const { start, end, text } of inOrder(edits)) {
    add([{ start: position, end: start }, text]);
    position = end;
  }
  add({ start: position, end: code.length });
  return { code: parts.map((part) => part.code).join(''), origins: parts.map((part) => part.origins).flat() };
}

/** Visits `path` and all below it, parents first. */
export function walk(path: Path, visit: (path: Path) => void): void {
  // A long concatenation is deeper than the stack.
  const pending = [path];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const parent = next;
    const children: Path[] = [];
    visit(parent);
    forEachChild(parent.node, (node, key, index) => children.push({ node, parent, key, index }));
    for (const child of children.reverse()) pending.push(child);
  }
}

/** Removes a statement, and its line if nothing else is on it. */
export function removeLine(code: string, range: Range): TextEdit {
  const start = startOf(range);
  const indent = /(?<=^|[\r\n])[ \t]*$/.exec(code.slice(0, start))?.[0];
  const rest = /^[ \t]*(\r\n?|\n|$)?/.exec(code.slice(endOf(range))) as RegExpExecArray;
  if (indent === undefined) return replace(range, '');
  return {
    start: rest[1] === undefined ? start : start - indent.length,
    end: endOf(range) + rest[0].length,
    text: '',
  };
}
