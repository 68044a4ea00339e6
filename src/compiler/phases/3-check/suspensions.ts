/** Reports each `await` and `yield` that lowering would move into a generated function. */
import type * as t from '@babel/types';
import { isFunction, type Path } from '../../../syntax/ast.ts';
import { isGenerated } from '../../core/code.ts';
import type { File } from '../../core/file.ts';
import { placementsOf } from '../../core/placement.ts';

export function checkSuspensions(file: File): void {
  if (file.edits.length === 0) return;
  const within = suspensionsByAncestor(file.survey.suspensions);
  // Most `await` and `yield` are outside JSX, where lowering cannot move them into a function.
  if (![...within.keys()].some(({ type }) => type.startsWith('JSX'))) return;

  const moved = new Set<t.Node>();
  for (const { code, isInFunction } of placementsOf(file.edits)) {
    if (isInFunction && !isGenerated(code)) within.get(code)?.forEach((suspension) => moved.add(suspension));
  }
  for (const node of moved) {
    file.report('await-in-function', node, { keyword: node.type === 'AwaitExpression' ? 'await' : 'yield' });
  }
}

/** For each node, the suspensions in it that belong to a function outside it. */
function suspensionsByAncestor(suspensions: Path[]): Map<t.Node, t.Node[]> {
  const within = new Map<t.Node, t.Node[]>();
  for (const suspension of suspensions) {
    for (let path: Path | undefined = suspension; path; path = path.parent) {
      const found = within.get(path.node);
      if (found) found.push(suspension.node);
      else within.set(path.node, [suspension.node]);
      // A method's computed name is evaluated outside the method.
      if (path.parent && isFunction(path.parent.node) && path.key !== 'key') break;
    }
  }
  return within;
}
