/**
 * Carries the typing of a name into code that is lowered already, which is much quicker than lowering again. The code
 * that was generated around the name may be a keystroke behind. So the result serves only questions about that name.
 */
import type { Segment } from '../../../emit/text/output.ts';
import { toGenerated } from '../../../emit/text/positions.ts';
import { findAttribute } from '../../../syntax/jsx.ts';
import { RESERVED } from '../../../syntax/patterns.ts';
import { contains, editText, type TextEdit } from '../../../syntax/ranges.ts';
import type { Analysis } from './analyse.ts';
import { Draft } from './draft.ts';
import { withOperand } from './mends.ts';
import { runAt } from './text.ts';

/** A name, or a path such as `todo.title`. */
const PATH = /[\p{ID_Continue}$.]/u;

/** Nothing if more than the path at the cursor has changed, or if the code does not hold just one copy of it. */
export function retype(known: Analysis, source: string, cursor: number): Analysis | undefined {
  const { lowered } = known;
  const written = new Draft(source);
  const draft = withOperand(written, cursor) ?? written;
  const edit = pathEdit(known.draft.text, draft.text, cursor);
  // `for`, on the way to `form`, must be mended first.
  if (!lowered || !edit || RESERVED.has(edit.text)) return undefined;
  // A key can change the length of the code before it. TypeScript would then resolve a completion at the wrong offset.
  const keys = lowered.elements.flatMap(({ openingElement }) => findAttribute(openingElement, 'key') ?? []);
  if (keys.some((key) => contains(key, edit))) return undefined;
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
