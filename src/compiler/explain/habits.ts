/**
 * Explains the syntax errors that come from writing Vue or plain JavaScript in JSX. There is no tree to look at, so
 * this reads the text around the place where the parser stopped.
 */
import { locate } from '../../syntax/lines.ts';
import type { Span } from '../../syntax/ranges.ts';
import { createDiagnostic, type Diagnostic, type DiagnosticCode, type Place } from '../core/diagnostics.ts';
import type { ResolvedOptions } from '../core/options.ts';
import { findMeant } from '../phases/1-analyse/misspellings.ts';
import { isDirectiveName } from '../phases/1-analyse/names.ts';

/** How far before the parser's error a habit may start. */
const REACH = 300;

const CODES: DiagnosticCode[] = [
  'loop-like-statement',
  'typed-alias',
  'dotted-modifier',
  'shorthand-attribute',
];

/** Whether the diagnostic says more than another parser would of the same text. */
export const isHabit = ({ code }: Diagnostic): boolean => CODES.includes(code);

const SIGNS = [
  /\s[@:#][A-Za-z][\w.:-]*(?:=[{"']|\s*\/?>)|\s@\w+\.\w/,
  /-(?:model|on:)[\w:-]*\.\w/,
  /-for=\{(?:\s*(?:const|let|var)\s|(?:(?!\sin\s)[^=<]){0,300}?(?:\bof\b|:|\sas\s))/,
];
const ANY_SIGN = new RegExp(SIGNS.map(({ source }) => source).join('|'));

/** A quick test of the text, for a host that would otherwise never see the parser's error. */
export const mayHoldHabit = (source: string): boolean => ANY_SIGN.test(source);

export function findHabit(source: string, pos: number, options: ResolvedOptions): Diagnostic | undefined {
  return findInLoop(source, pos, options) ?? findInName(source, pos, options);
}

function placeOf(source: string, { start, end }: Span): Place {
  // A byte-order mark takes no column.
  const mark = source.startsWith('\uFEFF') ? 1 : 0;
  return { start, end, loc: { start: locate(source.slice(mark), start - mark) } };
}

/** `x-for={const item of items}` and `x-for={(item: Item) in items}`. */
function findInLoop(source: string, pos: number, { prefix }: ResolvedOptions): Diagnostic | undefined {
  const opening = `${prefix}-for={`;
  const brace = source.lastIndexOf(opening, pos) + opening.length;
  if (brace < opening.length || pos - brace > REACH) return undefined;
  const header = /^(\s*)((?:const|let|var)\s+)?([^]*?[\s)\]}])(in|of)(?![\w$])/.exec(
    source.slice(brace, pos + REACH),
  );
  if (!header || pos >= brace + header[0].length) return undefined;

  const [whole, space = '', keyword = '', aliases = '', operator] = header;
  const place = (start: number): Place => placeOf(source, { start, end: brace + whole.length });
  const outsidePatterns = aliases.replace(/\{[^]*\}|\[[^]*\]/g, '');
  if (/:|\sas\s/.test(outsidePatterns) && !/[={}]/.test(outsidePatterns))
    return createDiagnostic(prefix, 'typed-alias', place(brace + space.length));
  if (!/^[\w$\s(),]*$/.test(outsidePatterns) || (!keyword && operator === 'in')) return undefined;

  const start = keyword ? brace + space.length : brace + whole.length - 'of'.length;
  const diagnostic = createDiagnostic(prefix, 'loop-like-statement', place(start), {
    aliases: aliases.trim().replace(/\s+/g, ' '),
  });
  return { ...diagnostic, fix: keyword ? `${aliases}in` : 'in' };
}

/** `x-model.trim`, `@click`, `:title` and `#header`. */
function findInName(source: string, pos: number, options: ResolvedOptions): Diagnostic | undefined {
  const { prefix } = options;
  const head = /(?<=[\s"'}])[@:#]?[\w$:.-]*$/.exec(source.slice(Math.max(0, pos - REACH), pos))?.[0];
  if (head === undefined) return undefined;
  const start = pos - head.length;
  const [, name = '', next = '', text] =
    /^([@:#]?[A-Za-z][\w$:-]*(?:\.[\w$-]+)*)(=\{|="([^"]*)"|='|(?=[\s/>]))/.exec(
      source.slice(start, pos + REACH),
    ) ?? [];
  if (!name || pos > start + name.length) return undefined;

  const report = (code: 'dotted-modifier' | 'shorthand-attribute', meant: string, length = name.length) => ({
    ...createDiagnostic(prefix, code, placeOf(source, { start, end: start + length }), { name, meant }),
    fix: meant,
  });
  const [sign] = name;
  const joined = name.replaceAll('.', '_');
  if (sign === '@') return report('shorthand-attribute', `${prefix}-on:${joined.slice(1)}`);
  if (sign !== ':' && sign !== '#') {
    const meant = isDirectiveName(joined, options) ? joined : findMeant(joined, false, options);
    return meant && joined !== name ? report('dotted-modifier', meant) : undefined;
  }
  if (joined !== name) return undefined;
  if (sign === '#') return report('shorthand-attribute', `${prefix}-slot:${name.slice(1)}`);

  const prop = name === ':class' ? `${prefix}-class` : name.slice(1);
  // Vue reads the string as an expression. Without the braces it would become plain text.
  if (text) return report('shorthand-attribute', `${prop}={${text}}`, name.length + next.length);
  return next === '={' ? report('shorthand-attribute', prop) : undefined;
}
