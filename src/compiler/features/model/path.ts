/** Makes sure that the path which is written later leads to the place that was read. */
import type * as t from '@babel/types';
import {
  closest,
  forEachChild,
  isFunction,
  isMember,
  isPropertyName,
  type Path,
  unwrap,
} from '../../../syntax/ast.ts';
import { hasEmptyFallback, isEmptyLiteral, type Step } from '../../../syntax/origin.ts';
import { boundNames } from '../../../syntax/patterns.ts';
import { type Binding, thisOwner } from '../../../syntax/scope.ts';
import { type Code, js, literal } from '../../core/code.ts';
import type { File } from '../../core/file.ts';
import { dependOnRow, rowKey } from '../shared/rows.ts';

/** Why an expression cannot be written; it completes a sentence of the diagnostic. */
export class NotWritable extends Error {}

export function pathCode(file: File, steps: Step[], at: Path): Code {
  const keys = steps.map((step) => {
    if (step.kind === 'key') return literal(step.key);
    if (step.kind === 'item') {
      dependOnRow(file, step.loop, at);
      return rowKey(file, step.loop, at);
    }
    checkKey(file, step.node, step.at, at);
    return step.node;
  });
  return js`[${keys}]`;
}

/** A computed key is read again at the element, where it must mean what it meant where it was written. */
function checkKey(file: File, node: t.Node, writtenAt: Path, at: Path): void {
  if (node.type === 'PrivateName') throw new NotWritable('a private field cannot be copied');
  if (node.type === 'UpdateExpression' || node.type === 'AssignmentExpression') {
    throw new NotWritable('a key of its path changes a variable');
  }
  if (node.type === 'ThisExpression' && thisOwner(writtenAt) !== thisOwner(at)) {
    throw new NotWritable('its path uses a "this" that differs here');
  }
  if (node.type === 'Identifier') {
    const binding = file.scopes.resolve(node.name, writtenAt);
    if (binding !== file.scopes.resolve(node.name, at))
      throw new NotWritable(`${node.name} is shadowed here`);
    if (binding && mayChangeAfter(file, binding, node)) {
      throw new NotWritable(`its path depends on ${node.name}, which is reassigned`);
    }
  }
  forEachChild(node, (child, key) => {
    if (child.type !== 'Identifier' || !isPropertyName(node, key)) checkKey(file, child, writtenAt, at);
  });
}

/** The nearest function or loop: what may run the code at `path` more than once. */
const repeaterOf = (path: Path): t.Node | undefined =>
  closest(
    path,
    ({ node }) => isFunction(node) || /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type),
  )?.node;

function mayChangeAfter({ scopes }: File, binding: Binding, read: t.Node): boolean {
  const home = repeaterOf(binding.path);
  // All turns of a loop share a `var`.
  if (binding.kind === 'var') return scopes.isReassigned(binding) || (!!home && !isFunction(home));
  if (!scopes.isReassigned(binding)) return false;
  // The update of `for (let i…)` precedes its body in the text, and changes only the next turn's `i`.
  return scopes
    .assignmentsTo(binding)
    .some((path) => repeaterOf(path) !== home || (path.node.end ?? 0) > (read.start ?? 0));
}

/**
 * A destructuring default is not in the state, so a write to a part of it would lose the other parts.
 * `expression` must be known to lead to state.
 */
export function checkDefaults(file: File, expression: t.Node, at: Path, isPart = false): void {
  const node = unwrap(expression);
  if (isMember(node)) return checkDefaults(file, node.object, at, true);
  if (hasEmptyFallback(node)) return checkDefaults(file, node.left, at, isPart);
  const binding = node.type === 'Identifier' ? file.scopes.resolve(node.name, at) : undefined;
  if (!binding?.init) return;

  const { id, declarer, path, steps, isItem = false } = binding;
  const visit = (part: t.Node): void => {
    if (!boundNames(part).some((bound) => bound.id === id)) return;
    const hasDefault = part.type === 'AssignmentPattern' || part.type === 'AssignmentExpression';
    if (hasDefault && (isPart || part.left !== id) && !isEmptyLiteral(unwrap(part.right))) {
      throw new NotWritable(`${id.name} may come from a default value, which is not in the state`);
    }
    forEachChild(part, (child) => visit(child.type === 'ObjectProperty' ? child.value : child));
  };
  if (declarer) declarer.declarations.forEach(({ pattern }) => visit(pattern));
  else visit((path.node as t.VariableDeclarator).id);
  checkDefaults(file, binding.init, path, isPart || isItem || steps.length > 0);
}
