/** Adds an item to an array, an object or a call's arguments, in the layout that the list has. No text is removed. */
import type * as t from '@babel/types';
import { newlineOf } from '../../syntax/lines.ts';
import { endOf, insertAt, startOf, type TextEdit } from '../../syntax/ranges.ts';
import { indentAt } from '../../rewrite/indentation.ts';

export type List = t.ArrayExpression | t.ObjectExpression | t.CallExpression;

export function itemsOf(list: List): t.Node[] {
  if (list.type === 'ObjectExpression') return list.properties;
  return list.type === 'CallExpression' ? list.arguments : list.elements.filter((item) => item !== null);
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The line break and indentation before the list's items, if they are on lines of their own. */
function breakBefore(text: string, list: List, item: t.Node): string | undefined {
  const isBroken = /[\r\n]/.test(text.slice(startOf(list), startOf(itemsOf(list)[0] as t.Node)));
  return isBroken ? newlineOf(text) + indentAt(text, startOf(item)) : undefined;
}

export function prepend(text: string, list: t.ArrayExpression, code: string): TextEdit[] {
  const [first] = itemsOf(list);
  const open = startOf(list) + 1;
  if (!first) return [insertAt(open, code)];
  const lineBreak = breakBefore(text, list, first);
  if (!lineBreak) return [insertAt(open, `${code}, `)];
  // A comment on the bracket's line stays there.
  const comment = /^[ \t]*\/\/.*/.exec(text.slice(open))?.[0] ?? '';
  return [insertAt(open + comment.length, `${lineBreak}${code},`)];
}

/** `unit` is one level of indentation. */
export function append(text: string, list: List, code: string, unit: string): TextEdit[] {
  const last = itemsOf(list).at(-1);
  const close = endOf(list) - 1;
  // After any comments, which belong to the item before them.
  const end = text.slice(0, close).trimEnd().length;
  if (!last) {
    if (list.type !== 'ObjectExpression') return [insertAt(startOf(list) + 1, code)];
    const lineBreak = newlineOf(text) + indentAt(text, startOf(list));
    return [
      insertAt(end, lineBreak + unit + code + (/[\r\n]/.test(text.slice(end, close)) ? '' : lineBreak)),
    ];
  }

  // What follows the last item, with its comments blanked: perhaps closing parentheses, and a comma.
  const tail = text.slice(endOf(last), close).replace(COMMENT, (comment) => ' '.repeat(comment.length));
  const afterLast = endOf(last) + tail.lastIndexOf(')') + 1;
  const lineBreak = breakBefore(text, list, last);
  if (!lineBreak) return [insertAt(afterLast, `, ${code}`)];
  return tail.includes(',')
    ? [insertAt(end, `${lineBreak}${code},`)]
    : [insertAt(afterLast, ','), insertAt(end, lineBreak + code)];
}
