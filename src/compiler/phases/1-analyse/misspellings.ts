/** Refuses attributes that look like directives and are none: as props, they would show what they were meant to hide. */
import { attributesIn, jsxName } from '../../../syntax/jsx.ts';
import { escapeRegExp } from '../../../syntax/words.ts';
import type { File } from '../../core/file.ts';
import type { ResolvedOptions } from '../../core/options.ts';
import { DIRECTIVE_NAMES, isDirectiveName } from './names.ts';

/** Attributes that start with `x-` and are real: SVG's, Popper's, those of browsers, and Alpine's. */
const REAL = new RegExp(
  `^x-(${`height placement arrow out-of-boundaries inputmode autocompletetype mozactionhint (webkit|ms|moz|apple)-.*
  data init bind text html modelable transition effect ignore ref cloak teleport id intersect collapse trap mask anchor sort resize`
    .split(/\s+/)
    .join('|')})($|[:_])`,
);

/** What other languages call our directives. */
const SYNONYMS = new Map([
  ['elif', 'else-if'],
  ['elsif', 'else-if'],
  ['each', 'for'],
  ['foreach', 'for'],
  ['repeat', 'for'],
  ['otherwise', 'else'],
]);
const OPPOSITES = new Map([
  ['hide', 'show'],
  ['hidden', 'show'],
  ['unless', 'if'],
]);

/** Matches the start of a name that may be a slip, and the character before it. It has no lookaround, as Turbopack's engine has none. */
function suspects({ prefix }: ResolvedOptions): string {
  const spellings = [...new Set([prefix, prefix.toUpperCase()])].map(escapeRegExp);
  return `[^\\w$-](?:(?:${spellings.join('|')})-[A-Za-z]|[rvx]-(?:${DIRECTIVE_NAMES.join('|')}))`;
}

/** Matches the text of every file that a build could change or refuse. Another package's file may have any prefix. */
export const patternForBuilds = (options: ResolvedOptions): RegExp =>
  new RegExp(
    `${options.pattern.source}|${suspects(options)}|-(?:${DIRECTIVE_NAMES.join('|')})(?:[:_][\\w$:-]*)?=\\{|-slot:`,
  );

const suspectNames = new WeakMap<ResolvedOptions, RegExp>();

/** A quick test of the text, which spares most files a parse. */
export function mayHoldMisspelling(source: string, options: ResolvedOptions): boolean {
  const pattern = suspectNames.get(options) ?? new RegExp(`${suspects(options)}[\\w$:-]*(?=[\\s=/>{.])`, 'g');
  suspectNames.set(options, pattern);
  return (source.match(pattern) ?? []).some((text) => {
    const name = text.slice(1);
    return findMeant(name, false, options) || isUnknown(name, false, options);
  });
}

export function checkMisspellings(file: File): void {
  const { options } = file;
  for (const attribute of attributesIn(file.survey.jsx)) {
    const name = jsxName(attribute.name);
    if (name[1] !== '-' && name[options.prefix.length] !== '-') continue;
    const hasStringValue = attribute.value?.type === 'StringLiteral';
    const meant = findMeant(name, hasStringValue, options);
    if (meant) file.report('misspelled-directive', attribute.name, { name, meant }).fix = meant;
    else if (isUnknown(name, hasStringValue, options)) {
      const opposite = OPPOSITES.get(name.slice(options.prefix.length + 1));
      const hint = opposite ? `Write ${options.prefix}-${opposite}={!…}` : 'Mend its name';
      file.report('unknown-directive', attribute.name, { name, hint });
    }
  }
}

function isUnknown(name: string, hasStringValue: boolean, options: ResolvedOptions): boolean {
  const start = `${options.prefix}-`;
  // With the prefix `data`, most such attributes are the page's own.
  if (!name.startsWith(start) || /^(data|aria)-$/.test(start) || REAL.test(name)) return false;
  if (isDirectiveName(name, options) || options.allow.includes(name)) return false;
  return !hasStringValue || OPPOSITES.has(name.slice(start.length));
}

/** The directive that an attribute was probably meant to be: `x-else` for `x-esle`, and `x-if` for `v-if`. */
export function findMeant(
  name: string,
  hasStringValue: boolean,
  options: ResolvedOptions,
): string | undefined {
  const isDirective = (text: string): boolean => isDirectiveName(text, options);
  if (isDirective(name) || options.allow.includes(name) || REAL.test(name)) return undefined;
  const start = `${options.prefix}-`;

  if (!name.toLowerCase().startsWith(start.toLowerCase())) {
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
    .filter(
      (known) =>
        isSlip(word.toLowerCase(), known.toLowerCase()) || SYNONYMS.get(word.toLowerCase()) === known,
    )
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
