/** Refuses code whose lowered form would overflow the stack of an emitter, or of the tools after it. */
import type * as t from '@babel/types';
import { forEachChild } from '../../../syntax/ast.ts';
import { MAX_DEPTH } from '../../../syntax/limits.ts';
import { type Code, forEachPart, isGenerated } from '../../core/code.ts';
import type { File } from '../../core/file.ts';

// Fewer elements than this cannot add enough depth to matter, and most files are spared a walk.
const FEW_ELEMENTS = 40;

/** Reports the first place that is too deep. */
export function checkDepth(file: File): void {
  if (file.edits.length === 0 || file.uses.size < FEW_ELEMENTS) return;
  const replacements = new Map<Code, Code>(file.edits.map(({ path, code }) => [path.node, code]));
  let depth = 0;
  let origin: t.Node | undefined;
  let tooDeep: t.Node | undefined;

  // The limit bounds this recursion too.
  function visit(code: Code): void {
    if (depth > MAX_DEPTH || tooDeep) {
      // Code that is too deep with no directive around it is left for the next compiler to judge.
      tooDeep ??= origin && (isGenerated(code) ? origin : code);
      return;
    }
    const outer = origin;
    const replacement = replacements.get(code);
    if (code.type === 'original') forEachChild(code.node, visit);
    else if (replacement) {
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
  if (tooDeep) file.refuseAsTooDeep(tooDeep);
}
