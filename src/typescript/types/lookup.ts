/** Finds the type of an expression of the source in a program that has read the lowered text. */
import type { Segment } from '../../emit/text/output.ts';
import { toGenerated } from '../../emit/text/positions.ts';
import { kindsOfType, type TypeOf } from '../../rewrite/plain/kinds.ts';
import { type Span, spanOf } from '../../syntax/ranges.ts';
import type { Node, TypedProgram } from './compilers.ts';

/** Without this, the types of `groups[name]`, `errors.email` and `[first] = rows` leave out `undefined`. */
export const CHECKED_INDEXES = { noUncheckedIndexedAccess: true };

/** A file with no directives has no `segments`. */
export const typesIn =
  (checker: TypedProgram['checker'], file: Node, segments: Segment[] | undefined): TypeOf =>
  (range) => {
    const [span] = segments ? toGenerated(segments, spanOf(range)) : [spanOf(range)];
    const node = span && nodeAt(file, span);
    const type = node && checker.getTypeAtLocation(node);
    return type ? kindsOfType(checker, type) : ['unknown'];
  };

/** The smallest node that covers the span, if it ends there too. */
function nodeAt(parent: Node, span: Span): Node | undefined {
  const child = parent.forEachChild((each) =>
    each.pos <= span.start && span.end <= each.end ? each : undefined,
  );
  if (child) return nodeAt(child, span);
  return parent.end === span.end ? parent : undefined;
}
