/** Refuses code whose lowered form would overflow the stack of an emitter, or of the tools after it. */
import type * as t from '@babel/types';
import { forEachChild } from './ast.ts';
import { type Code, type Generated, isGenerated } from './code.ts';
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
  let depth = 0;
  let origin: t.Node | undefined;
  let tooDeep: t.Node | undefined;

  // The limit bounds this recursion too.
  function visit(code: Code): void {
    if (depth > MAX_DEPTH || tooDeep) {
      // Depth that owes nothing to a directive is not ours to refuse.
      tooDeep ??= origin && (isGenerated(code) ? origin : code);
      return;
    }
    const outer = origin;
    const replacement = replacements.get(code);
    if (replacement) {
      origin = code as t.Node;
      visit(replacement);
    } else if (code.type === 'blamed' || code.type === 'commented') {
      if (code.type === 'blamed') origin = code.origin;
      visit(code.code);
    } else {
      depth++;
      if (isGenerated(code)) forEachPart(code, visit);
      else forEachChild(code, visit);
      depth--;
    }
    origin = outer;
  }

  visit(file.root.node);
  if (tooDeep) file.report('too-deep', tooDeep, { limit: MAX_DEPTH });
  return !tooDeep;
}

function forEachPart(code: Generated, visit: (part: Code) => void): void {
  if (code.type === 'template') {
    for (const hole of code.holes) {
      if (Array.isArray(hole)) hole.forEach(visit);
      else visit(hole);
    }
  } else if (code.type === 'jsx') {
    for (const entry of code.attributes) visit(entry.type === 'attribute' ? entry.value : entry);
    code.children.forEach(visit);
  } else if (code.type === 'object') {
    for (const { value } of code.entries) visit(value);
  }
}

/** V8 and JavaScriptCore throw a RangeError, Firefox an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return /^Maximum call stack size exceeded|^too much recursion/.test(
    (error as Error | undefined)?.message ?? '',
  );
}
