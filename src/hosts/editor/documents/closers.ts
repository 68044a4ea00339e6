/**
 * Guesses which brackets and tags a half-typed line leaves open. A parser cannot tell us: it reads the next lines as
 * part of this one, and reports the error further down.
 */
import { PLACEHOLDER } from './mended-text.ts';

const OPEN_TAG = '/>';
const ELSE = ` : ${PLACEHOLDER}`;
const PAIRS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'", '`': '`' };
const TOKEN = /\\.|<\/[\w$.:-]*>?|(?<![\w$)])<[A-Za-z][\w$.:-]*|<>|\/>|\$\{|\?[.?:]|[^]/g;

/** The texts that would close what is open at the end of the line, the innermost first. */
export function closersOf(line: string): string[] {
  const open: string[] = [];
  const tags: string[] = [];
  const openTag = (token: string): void => {
    if (token === '<>') return void open.push('</>');
    tags.push(token.slice(1));
    open.push(OPEN_TAG);
  };

  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    const innermost = open.at(-1) ?? '';
    if (token === innermost || (token === ':' && innermost === ELSE)) {
      if (open.pop() === OPEN_TAG) tags.pop();
    } else if (/^["'`]$/.test(innermost)) {
      if (innermost === '`' && token === '${') open.push('}');
    } else if (token.startsWith('</')) {
      if (innermost.startsWith(token)) open.splice(-1, 1, innermost.slice(token.length));
    } else if (/^<./.test(token) || (index === line.length - 1 && /(^|[>}])<$/.test(line))) openTag(token);
    else if (token.endsWith('{')) open.push('}');
    else if (innermost.startsWith('</')) continue;
    else if (token === '>' && innermost === OPEN_TAG) open.splice(-1, 1, `</${tags.pop()}>`);
    else if (token === '?') open.push(ELSE);
    else if (PAIRS[token]) open.push(PAIRS[token]);
  }
  return open.reverse();
}
