/** Carries an edit into code that is lowered already, which is much quicker than lowering again. */
import type { Segment } from '../../../emit/text/output.ts';
import { toGenerated } from '../../../emit/text/positions.ts';
import { findAttribute } from '../../../syntax/jsx.ts';
import { RESERVED } from '../../../syntax/patterns.ts';
import { contains, editBetween, editText, type TextEdit } from '../../../syntax/ranges.ts';
import type { Analysis } from './analyse.ts';
import { Draft } from './draft.ts';
import { withOperand } from './mends.ts';
import { runAt, wordAt } from './text.ts';

/** A name, or a path such as `todo.title`. */
const PATH = /[\p{ID_Continue}$.]/u;

/** An edit with one of these may change the shape of the file, or how it is mended. */
const SHAPE = /[<>{}()[\]'"`]/;

/**
 * For an edit of only the path at the cursor. The code that was generated around the path may be a keystroke behind, so
 * the result serves only questions about that path.
 */
export function retype(known: Analysis, source: string, cursor: number): Analysis | undefined {
  const draft = draftAt(source, cursor);
  const edit = pathEdit(known.draft.text, draft.text, cursor);
  if (!edit || [known.draft, draft].some(({ text }) => isSyntax(text, edit.start))) return undefined;
  // A key can change the length of the code before it. TypeScript would then resolve a completion at the wrong offset.
  const keys = known.lowered?.elements.flatMap((each) => findAttribute(each.openingElement, 'key') ?? []);
  return keys?.some((key) => contains(key, edit)) ? undefined : carry(known, draft, edit);
}

/** For an edit anywhere. The result is most likely right, but serves nothing until a lowering has given the same. */
export function guess(known: Analysis, source: string, cursor: number): Analysis | undefined {
  const draft = draftAt(source, cursor);
  const edit = editBetween(known.draft.text, draft.text);
  const removed = known.draft.text.slice(edit.start, edit.end);
  return SHAPE.test(removed + edit.text) ? undefined : carry(known, draft, edit);
}

/** Whether the word at `start` is a tag's or a reserved one. So `for`, on the way to `form`, is mended first. */
const isSyntax = (text: string, start: number): boolean =>
  /<\/?$/.test(text.slice(Math.max(0, start - 2), start)) ||
  (RESERVED.has(text.slice(start, wordAt(text, start).end)) && !text.startsWith('this.', start));

function draftAt(source: string, cursor: number): Draft {
  const written = new Draft(source);
  return withOperand(written, cursor) ?? written;
}

/** Nothing unless the code holds just one copy of the edited text. */
function carry(known: Analysis, draft: Draft, edit: TextEdit): Analysis | undefined {
  const { lowered } = known;
  if (!lowered) return undefined;
  const overlaps = ({ sourceStart, sourceEnd }: Segment): boolean =>
    sourceStart < edit.end && edit.start < sourceEnd;
  const holders = lowered.segments.filter((each) => each.isCopy && overlaps(each));
  const [copy] = holders.length === 1 && !lowered.echoes.some(overlaps) ? toGenerated(holders, edit) : [];
  if (!copy) return undefined;

  const growth = draft.text.length - known.draft.text.length;
  const inSource = (at: number): number => (at > edit.start ? Math.max(edit.start, at + growth) : at);
  const inCode = (at: number): number => (at > copy.start ? at + growth : at);
  const move = (segment: Segment): Segment => ({
    ...segment,
    sourceStart: inSource(segment.sourceStart),
    sourceEnd: inSource(segment.sourceEnd),
    generatedStart: inCode(segment.generatedStart),
    generatedEnd: inCode(segment.generatedEnd),
  });
  return {
    ...known,
    draft,
    lowered: {
      ...lowered,
      code: editText(lowered.code, [{ ...copy, text: edit.text }]),
      segments: lowered.segments.map(move),
      echoes: lowered.echoes.map(move),
    },
  };
}

/** The edit that turns `before` into `after`, if it replaces one whole path by the one at the cursor. */
function pathEdit(before: string, after: string, cursor: number): TextEdit | undefined {
  const now = runAt(after, cursor, PATH);
  const old = runAt(before, now.start, PATH);
  const edit = { ...old, text: after.slice(now.start, now.end) };
  return edit.text && editText(before, [edit]) === after ? edit : undefined;
}
