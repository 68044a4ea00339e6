/** Finds the name of an attribute, or the place for one. It reads only text, as the file may be far from parsing. */
import type { Span } from '../../../syntax/ranges.ts';
import { runAt } from '../documents/text.ts';

export interface AttributeName extends Span {
  text: string;
}

export interface JsxName extends AttributeName {
  type: 'attribute' | 'element';
  hasValue: boolean;
  /** The tag, with its type arguments. */
  tag: AttributeName;
}

const NAME = /[\p{ID_Continue}$:-]/u;
const TAG = /[\p{ID_Continue}$:.-]/u;

export function attributeNameAt(source: string, position: number): AttributeName {
  const span = runAt(source, position, NAME);
  return { ...span, text: source.slice(span.start, span.end) };
}

/** The name under the cursor, which may be empty, if it is where an attribute or a tag's name goes. */
export function jsxNameAt(source: string, cursor: number): JsxName | undefined {
  const name = attributeNameAt(source, cursor);
  const isTag = source[name.start - 1] === '<';
  const tag = isTag ? name : /\s/.test(source.charAt(name.start - 1)) && tagBefore(source, name.start);
  if (!tag) return undefined;
  // `useState<Row` is no element, but `Price<b x-` is.
  if (/[\w$]/.test(source.charAt(tag.start - 2)) && !name.text.includes('-')) return undefined;
  return { ...name, tag, type: isTag ? 'element' : 'attribute', hasValue: source[name.end] === '=' };
}

/** Walks back over whole attributes and comments. Anything else means that the position is not in an opening tag. */
function tagBefore(source: string, position: number): AttributeName | undefined {
  for (let at = position; at > 0;) {
    const end = runAt(source, at, /\s/).start;
    const last = source.charAt(end - 1);
    const nameEnd = last === '>' ? openerOf(source, end, '<', '>') : end;
    const { start } = runAt(source.slice(0, Math.max(0, nameEnd)), nameEnd, TAG);
    if (start < nameEnd && source[start - 1] === '<') return { start, end, text: source.slice(start, end) };

    if (last === '}') at = openerOf(source, end, '{', '}');
    else if (last === '"' || last === "'") {
      at = source.lastIndexOf(last, end - 2);
      if (source[at - 1] !== '=') return undefined;
    } else if (source.endsWith('*/', end)) at = source.lastIndexOf('/*', end);
    else if (source.endsWith('//', end)) at = end - 2;
    else if (start < end && last !== '>') at = start;
    else return undefined;
    if (source[at - 1] === '=') at--;
  }
  return undefined;
}

/** The position of the bracket that the one just before `end` closes, or -1. */
export function openerOf(source: string, end: number, open: string, close: string): number {
  let at = end - 1;
  for (let depth = 0; at >= 0; at--) {
    if (source[at] === close) depth++;
    else if (source[at] === open && --depth === 0) break;
  }
  return at;
}
