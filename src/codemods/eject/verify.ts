/** The last checks before a user's file is replaced. */
import type * as t from '@babel/types';
import { commentOf, renderedText } from '../../syntax/jsx.ts';

const NOT_MEANING = /^(start|end|loc|extra|selfClosing|closingElement)$/;

/** The same for programs that differ only in layout, parentheses and comments. */
export const meaningOf = (program: t.Program): string =>
  JSON.stringify(program, (key, value) => {
    if (NOT_MEANING.test(key)) return undefined;
    if (typeof value === 'bigint') return String(value);
    return key === 'children' ? renderedChildren(value) : value;
  });

function renderedChildren(children: t.JSXElement['children']): unknown[] {
  const parts: unknown[] = [];
  for (const child of children) {
    if (commentOf(child)) continue;
    if (child.type !== 'JSXText') parts.push(child);
    else parts.push((typeof parts.at(-1) === 'string' ? parts.pop() : '') + renderedText(child));
  }
  return parts.filter((part) => part !== '');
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
