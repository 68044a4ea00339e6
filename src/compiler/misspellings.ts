/** Finds attributes that are one slip away from a directive. Builds and the lint rule share it. */
import type * as t from '@babel/types';
import { rootOf } from '../syntax/ast.ts';
import { attributesIn, jsxName } from '../syntax/jsx.ts';
import { surveyFile } from '../syntax/survey.ts';
import { escapeRegExp } from '../syntax/words.ts';
import { createDiagnostic, type Diagnostic } from './core/diagnostics.ts';
import type { ResolvedOptions } from './core/options.ts';
import { DIRECTIVE_NAMES, isDirectiveName } from './phases/1-analyse/names.ts';

/** Matches the start of a name that may be a slip, and the character before it. It has no lookaround, as Turbopack's engine has none. */
const suspects = ({ prefix }: ResolvedOptions): string =>
  `[^\\w$-](?:${escapeRegExp(prefix)}-[A-Za-z]|[rvx]-(?:${DIRECTIVE_NAMES.join('|')}))`;

/** Matches the text of every file that a build could change, refuse or warn about. */
export const patternForBuilds = (options: ResolvedOptions): RegExp =>
  new RegExp(`${options.pattern.source}|${suspects(options)}`);

const suspectNames = new WeakMap<ResolvedOptions, RegExp>();

/** A quick test of the text, which spares most files a walk or a parse. */
export function mayHoldMisspelling(source: string, options: ResolvedOptions): boolean {
  const pattern = suspectNames.get(options) ?? new RegExp(`${suspects(options)}[\\w$:-]*`, 'g');
  suspectNames.set(options, pattern);
  return (source.match(pattern) ?? []).some((name) => findMeant(name.slice(1), false, options));
}

export function findMisspellings(program: t.Program, options: ResolvedOptions): Diagnostic[] {
  return attributesIn(surveyFile(rootOf(program)).jsx).flatMap((attribute) => {
    const name = jsxName(attribute.name);
    const meant = findMeant(name, attribute.value?.type === 'StringLiteral', options);
    if (!meant) return [];
    const details = { name, meant };
    return {
      ...createDiagnostic(options.prefix, 'misspelled-directive', attribute.name, details),
      fix: meant,
    };
  });
}

/** The directive that an attribute was probably meant to be: `x-else` for `x-esle`, and `x-if` for `v-if`. */
export function findMeant(
  name: string,
  hasStringValue: boolean,
  options: ResolvedOptions,
): string | undefined {
  const isDirective = (text: string): boolean => isDirectiveName(text, options);
  if (isDirective(name) || options.allow.includes(name)) return undefined;
  const start = `${options.prefix}-`;

  if (!name.startsWith(start)) {
    // These are the usual prefixes. `x-show="open"` is Alpine's, which is a reason to choose another prefix.
    const hasOtherPrefix = /^[rv]-/.test(name) || (name.startsWith('x-') && !hasStringValue);
    return hasOtherPrefix ? [start + name.slice(2)].find(isDirective) : undefined;
  }
  const [word = ''] = name.slice(start.length).split(/[:_]/);
  const rest = name.slice(start.length + word.length);
  const custom = options.directives.flatMap((each) =>
    each.name.startsWith(start) ? each.name.slice(start.length) : [],
  );
  return [...DIRECTIVE_NAMES, ...custom]
    .filter((known) => isSlip(word.toLowerCase(), known.toLowerCase()))
    .map((known) => start + known + rest)
    .find(isDirective);
}

/** One letter added, dropped or changed, or two swapped. */
function isSlip(written: string, known: string): boolean {
  if (written === known) return true;
  let index = 0;
  while (written[index] === known[index]) index++;
  const [a, b] = [written.slice(index), known.slice(index)];
  const isSwapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  const isAdded = a.slice(1) === b;
  // Too many real words are one letter away from a short name: x-id, x-left, x-form.
  if (known.length <= 3) return isSwapped || (isAdded && a[0] === written[index - 1]);
  return isSwapped || isAdded || a === b.slice(1) || a.slice(1) === b.slice(1);
}
