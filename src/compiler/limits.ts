/** Refuses code whose lowered form would overflow the stack of an emitter, or of the tools after it. */
import type * as t from '@babel/types';
import { forEachChild } from './ast.ts';
import { type Code, isGenerated, partsOf } from './code.ts';
import type { File } from './file.ts';

/** Levels of syntax after lowering. A branch of a chain adds one, and a loop three. */
export const MAX_DEPTH = 600;

/** Characters in a file that has to be parsed. */
export const MAX_FILE_LENGTH = 5_000_000;

// Fewer elements than this cannot add enough depth to matter, and most files are spared a walk.
const FEW_ELEMENTS = 40;

/** Reports the first place that is too deep, and says whether there was none. */
export function checkDepth(file: File): boolean {
  if (file.uses.size < FEW_ELEMENTS) return true;
  const replacements = new Map<Code, Code>(file.edits.map(({ path, code }) => [path.node, code]));
  const root = file.root.node;
  const pending: [code: Code, depth: number, origin: t.Node | undefined][] = [[root, 0, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [code, depth, origin] = next;
    // Depth that owes nothing to a directive is not ours to refuse.
    if (depth > MAX_DEPTH && origin) {
      file.report('too-deep', isGenerated(code) ? origin : code, { limit: MAX_DEPTH });
      return false;
    }
    const replacement = replacements.get(code);
    if (replacement) pending.push([replacement, depth, code as t.Node]);
    else if (!isGenerated(code)) forEachChild(code, (child) => pending.push([child, depth + 1, origin]));
    else if (code.type === 'blamed') pending.push([code.code, depth, code.origin]);
    else
      for (const part of partsOf(code))
        pending.push([part, code.type === 'commented' ? depth : depth + 1, origin]);
  }
  return true;
}

/** V8 and JavaScriptCore throw a RangeError, Firefox an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return /^Maximum call stack size exceeded|^too much recursion/.test(
    (error as Error | undefined)?.message ?? '',
  );
}
