/** Some features render a part of their element later, from a function. A variable may have moved on by then. */
import type * as t from '@babel/types';
import { childPath, forEachChild, isFunction, type Path, repeaterOf } from '../../../syntax/ast.ts';
import { functionAround } from '../../../syntax/functions.ts';
import { variableName } from '../../../syntax/jsx.ts';
import { contains, endOf } from '../../../syntax/ranges.ts';
import type { Binding } from '../../../syntax/scope.ts';
import type { File } from '../../core/file.ts';

/** Warns once of each variable that `parts` read while they render, if the render goes on to reassign it. */
export function checkLateReads(file: File, name: string, element: Path, parts: t.Node[]): void {
  const seen = new Set<Binding>();
  const pending = parts.map((part) => childPath(element, part));
  for (const path of pending) {
    const { node, key } = path;
    // A handler is meant to see the variable as it is when it is called.
    if (isFunction(node) && key !== 'arguments' && key !== 'callee') continue;
    const variable = variableName(path);
    const binding = variable && file.scopes.resolve(variable, path);
    if (binding && !seen.has(binding) && changesAfter(file, binding, element)) {
      seen.add(binding);
      file.report('read-too-late', node, { name, variable: binding.id.name });
    }
    forEachChild(node, (child, field) => pending.push(childPath(path, child, field)));
  }
}

function changesAfter({ scopes }: File, binding: Binding, element: Path): boolean {
  if (binding.kind === 'const' || binding.kind === 'alias' || contains(element.node, binding.id))
    return false;
  const home = repeaterOf(binding.path);
  // All turns of a loop share a `var`.
  if (binding.kind === 'var' && home && !isFunction(home) && contains(home, element.node)) return true;
  return scopes.assignmentsTo(binding).some((assignment) => {
    const owner = functionAround(assignment)?.node;
    // An assignment in another function runs in a handler or an effect, after the render. One inside the element runs
    // with it. Neither is a fault.
    if (!owner || !contains(owner, element.node) || contains(element.node, assignment.node)) return false;
    const repeater = repeaterOf(assignment);
    const isRepeated = !!home && !!repeater && repeater !== home && contains(repeater, element.node);
    return isRepeated || endOf(assignment.node) >= endOf(element.node);
  });
}
