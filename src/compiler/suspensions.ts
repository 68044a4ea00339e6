/** Reports each `await` and `yield` that lowering would move into a generated function. */
import type * as t from '@babel/types';
import { isFunction, type Path } from './ast.ts';
import { type Code, isGenerated } from './code.ts';
import type { File } from './file.ts';

export function checkSuspensions(file: File): void {
  const within = suspensionsByAncestor(file.survey.suspensions);
  if (within.size === 0) return;

  const moved = new Set<t.Node>();
  const pending: [Code, boolean][] = file.edits.map(({ code }) => [code, false]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [code, isDeferred] = next;
    const visit = (part: Code, deferred = isDeferred): number => pending.push([part, deferred]);
    if (!isGenerated(code)) {
      if (isDeferred) within.get(code)?.forEach((suspension) => moved.add(suspension));
    } else if (code.type === 'template') {
      const isFunctionBody = isDeferred || code.strings.some((text) => text.includes('=>'));
      code.holes.forEach((hole) => [hole].flat().forEach((part) => visit(part, isFunctionBody)));
    } else if (code.type === 'jsx') {
      for (const entry of code.attributes) visit(entry.type === 'attribute' ? entry.value : entry);
      for (const child of code.children) visit(child);
    } else if (code.type === 'object') {
      for (const { value } of code.entries) visit(value);
    } else if (code.type === 'blamed' || code.type === 'commented') visit(code.code);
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
