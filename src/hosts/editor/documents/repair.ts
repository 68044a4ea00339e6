/** Mends half-typed text until it parses. TypeScript's parser says where to try, and judges each try. */
import type ts from 'typescript';
import { closersOf } from './closers.ts';
import { type Draft, PLACEHOLDER } from './draft.ts';
import { nodesAt, parseErrorsOf, parseText, runAt, toSpan, type TypeScript, wordAt } from './syntax.ts';

const MISSING = [
  PLACEHOLDER,
  ` ${PLACEHOLDER}`,
  '}',
  ')',
  ']',
  '/>',
  '>',
  `{${PLACEHOLDER}}`,
  `: ${PLACEHOLDER}`,
];
const UNCLOSED_ELEMENT = new Set([17002, 17008, 17014, 17015]);
const UNCLOSED_STRING = 1002;

/** How many lines, up to that of an error, may hold its cause. */
const SUSPECT_LINES = 4;
/** Bounds the work of one keystroke. */
const MAX_PARSES = 200;

interface Attempt {
  draft: Draft;
  file: ts.SourceFile;
  /** Lower is more promising. */
  cost: number;
  steps: number;
}

/** The first mended draft that `accept` makes something of. */
export function repair<T>(
  typescript: TypeScript,
  fileName: string,
  broken: Draft,
  accept: (draft: Draft) => T | undefined,
): T | undefined {
  const seen = new Set([broken.text]);
  const open: Attempt[] = [
    { draft: broken, file: parseText(typescript, fileName, broken.text), cost: 0, steps: 0 },
  ];
  for (let best = open.shift(); best && seen.size < MAX_PARSES; best = open.shift()) {
    for (const [draft, size] of mendsOf(typescript, best)) {
      if (seen.has(draft.text)) continue;
      seen.add(draft.text);
      const file = parseText(typescript, fileName, draft.text);
      const errors = parseErrorsOf(file);
      const steps = best.steps + size;
      if (errors[0]) {
        const unread = 1 - draft.toSource(errors[0].start) / broken.text.length;
        open.push({ draft, file, steps, cost: errors.length + steps / 2 + unread });
        continue;
      }
      // A mend that removes text is queued rather than accepted at once, because a few more insertions may still make
      // the text parse whole.
      if (size > 1) open.push({ draft, file, steps, cost: steps / 2 });
      const result = size > 1 ? undefined : accept(draft);
      if (result) return result;
    }
    const result = best.steps > 0 && parseErrorsOf(best.file).length === 0 && accept(best.draft);
    if (result) return result;
    open.sort((a, b) => a.cost - b.cost);
  }
  return undefined;
}

/** The drafts to try for the first error, each with the size of its change. */
function* mendsOf(typescript: TypeScript, { draft, file, steps }: Attempt): Generator<[Draft, number]> {
  const errors = parseErrorsOf(file);
  const [error] = errors;
  if (!error) return;
  const { text } = draft;
  const { start, end } = toSpan(error);
  const gap = runAt(text, start, /\s/);
  const nodes = nodesAt(file, start);

  if (error.code === UNCLOSED_STRING) {
    const opening = nodes.findLast(typescript.isStringLiteral)?.getStart(file);
    if (opening !== undefined) yield [draft.insert(wordAt(text, opening + 1).end, text.charAt(opening)), 1];
  }
  // The value of an attribute has run on past the end of its tag.
  const value = nodes.findLast((node) => typescript.isJsxAttribute(node) && !!node.initializer);
  const tagEnd = value ? text.slice(value.pos, end).search(/\/>|(?<!=)>/) : -1;
  if (value && tagEnd >= 0) {
    for (const addition of ['}', `${PLACEHOLDER}}`]) yield [draft.insert(value.pos + tagEnd, addition), 1];
  }

  const unclosed = errors.find(({ code }) => UNCLOSED_ELEMENT.has(code));
  if (unclosed !== error) for (const addition of MISSING) yield [draft.insert(start, addition), 1];
  if (unclosed) for (const closed of closings(typescript, draft, file, unclosed.start)) yield [closed, 1];

  const suspect = nodes.findLast(typescript.isTemplateLiteral)?.getStart(file) ?? start;
  if (steps === 0) for (const closed of closedLines(draft, suspect)) yield [closed, 1];

  if (end > start) yield [draft.blank({ start, end }), 4];
  const previous = wordAt(text, gap.start).start;
  yield [draft.blank({ start: Math.max(0, Math.min(previous, gap.start - 1)), end: gap.start }), 4];
}

/** Closes the element at a position: where it stopped, or before the code that it has swallowed as text. */
function closings(typescript: TypeScript, draft: Draft, file: ts.SourceFile, position: number): Draft[] {
  const element = nodesAt(file, position).findLast(
    (node) => typescript.isJsxElement(node) || typescript.isJsxFragment(node),
  );
  if (!element) return [];
  const name = typescript.isJsxElement(element) ? element.openingElement.tagName.getText(file) : '';
  const code = element.children.find(
    (child) => typescript.isJsxText(child) && /[;}]|^\s*\)/.test(child.text),
  );
  const places = [code?.pos ?? element.children.end, element.children.pos];
  return places.map((place) => draft.insert(place, `</${name}>`));
}

/**
 * For each line near the error, tries appending what would close its open brackets and tags: all of them, or only the
 * inner ones.
 */
function* closedLines(draft: Draft, position: number): Generator<Draft> {
  const { end } = runAt(draft.text, position, /./);
  const lines = [...draft.text.slice(0, end).matchAll(/\S.*/g)].slice(-SUSPECT_LINES);
  for (const { 0: line, index } of lines.reverse()) {
    const closers = closersOf(line);
    const operand = /([-+*%&|^!=<,.?:[]|=>|\b(in|as|new|typeof|await))\s*$/.test(line)
      ? ` ${PLACEHOLDER}`
      : '';
    for (let count = closers.length; count > 0; count--) {
      const closing = closers.slice(0, count).join('');
      yield draft.insert(index + line.length, operand + closing);
      yield draft.insert(index + line.length, (operand ? '' : PLACEHOLDER) + closing);
    }
  }
}
