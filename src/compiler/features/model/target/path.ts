/** Makes sure that the path which is written later leads to the place that was read. */
import type * as t from '@babel/types';
import {
  childPath,
  forEachChild,
  isFunction,
  isMember,
  isPropertyName,
  lastName,
  type Path,
  repeaterOf,
  unwrap,
} from '../../../../syntax/ast.ts';
import { hasEffect, isRepeatable } from '../../../../syntax/effects.ts';
import { ownerOf } from '../../../../syntax/functions.ts';
import { hasEmptyFallback, isEmptyLiteral, type Trace, type Step } from '../../../../syntax/trace.ts';
import { boundNames } from '../../../../syntax/patterns.ts';
import { type Binding, patternOf, thisOwner } from '../../../../syntax/scope.ts';
import { call, type Code, js, literal, name } from '../../../core/code.ts';
import type { Element } from '../../../core/element.ts';
import type { DirectiveUse } from '../../../core/feature.ts';
import type { File } from '../../../core/file.ts';
import { rowStep } from '../../shared/rows.ts';

/** Why an expression cannot be written; it completes a sentence of the diagnostic. */
export class NotWritable extends Error {}

/** The keys that lead from the state to what the element shows. */
export function pathCode(steps: Step[], use: DirectiveUse, element: Element): Code {
  const { file } = element;
  const keys = steps.map((step) => {
    if (step.kind === 'item') return rowStep(file, step.loop, use.path, step.isView);
    if (step.kind === 'key') return literal(isPosition(file, step) ? step.key : String(step.key));
    checkKey(file, step.node, step.at, use.path);
    const key = shownKey(step.node, use.value, element);
    return isPosition(file, step) ? key : call(file.helper('asName'), key);
  });
  return js`[${keys}]`;
}

/** A missing parent of such a literal would be an array of holes. */
const MAX_FIRST_INDEX = 1000;

/** Whether a step is a position in an array: a number, or the index of a loop. Any other number may be an id. */
export function isPosition({ scopes }: File, step: Step): boolean {
  if (step.kind !== 'computed')
    return step.kind === 'item' || (typeof step.key === 'number' && step.key < MAX_FIRST_INDEX);
  const key = unwrap(step.node);
  const binding = key.type === 'Identifier' ? scopes.resolve(key.name, step.at) : undefined;
  if (!binding) return false;
  const { id, path, declarer } = binding;
  if (declarer)
    return declarer.declarations.some(({ pattern, init }, index) => index > 0 && !init && pattern === id);
  if (!isFunction(path.node))
    return path.parent?.key === 'init' && path.parent.parent?.node.type === 'ForStatement';
  const caller = path.parent?.node;
  const isCallback = caller?.type === 'CallExpression' || caller?.type === 'OptionalCallExpression';
  return (
    isCallback &&
    path.node.params[1] === id &&
    ['map', 'flatMap', 'forEach', 'from'].includes(lastName(caller.callee) ?? '')
  );
}

/** The keys and rows in what a model reads that may be others in the next render. */
export function changingSteps(read: t.Node, { steps }: Trace, use: DirectiveUse, element: Element): Code[] {
  const { file } = element;
  return steps.flatMap((step) => {
    if (step.kind === 'key') return [];
    if (step.kind === 'item') return rowStep(file, step.loop, use.path, step.isView);
    if (!meansTheSame(file, step.node, step.at, use.path)) return [];
    const key = shownKey(step.node, read, element);
    // In `row?.[row.field]`, the key may be evaluated only if there is a row.
    const member = memberWith(step.node, read);
    return member && isGuardedBy(member, step.node) ? [] : key;
  });
}

/**
 * The `id` of each object on a model's path, as code at `at`. A loop's list and its rows are left out, as the loop knows
 * them. `depth` counts the steps, from the end, that lie inside the state.
 */
export function recordIds(file: File, { root, steps, trail }: Trace, at: Path, depth = steps.length): Code[] {
  const starts = trail
    .filter(({ binding }) => file.scopes.resolve(binding.id.name, at) === binding)
    .map(({ binding, steps: below }) => ({
      code: name(binding.id.name) as Code,
      index: steps.length - below.length,
    }));
  if (root.type === 'ThisExpression') starts.push({ code: js`this`, index: 0 });
  return steps.flatMap((step, index) => {
    const start = starts.find((each) => each.index <= index);
    if (!start || index < steps.length - depth || step.kind === 'item' || steps[index - 1]?.kind === 'item')
      return [];
    const keys = steps.slice(start.index, index).map((each) => {
      if (each.kind !== 'computed') return each.kind === 'key' ? literal(each.key) : undefined;
      return isRepeatable(each.node) && meansTheSame(file, each.node, each.at, at) ? each.node : undefined;
    });
    return keys.includes(undefined) ? [] : call(file.helper('idAt'), start.code, ...keys);
  });
}

/** Whether an expression that is written in one place can be evaluated again in another. */
export function meansTheSame(file: File, node: t.Node, writtenAt: Path, at: Path): boolean {
  try {
    checkKey(file, node, writtenAt, at);
    return true;
  } catch (error) {
    if (error instanceof NotWritable) return false;
    throw error;
  }
}

/** A key as it was when the element was rendered. One that may differ by the time of the write is evaluated only then. */
export function shownKey(key: t.Node, value: t.Node | undefined, { file, path, props }: Element): Code {
  const member = value && memberWith(key, value);
  if (!mayChangeLater(file, key, path) || (member && isGuardedBy(member, key))) return key;
  if (!member) return props.share(key, 'field');
  return props.sharePart(childPath(childPath(path, member), key, 'property'), 'field');
}

function memberWith(
  key: t.Node,
  expression: t.Node,
): t.MemberExpression | t.OptionalMemberExpression | undefined {
  const node = unwrap(expression);
  if (hasEmptyFallback(node)) return memberWith(key, node.left);
  if (!isMember(node)) return undefined;
  return node.property === key ? node : memberWith(key, node.object);
}

function rootOfPath(expression: t.Node): t.Node {
  const node = unwrap(expression);
  return isMember(node) ? rootOfPath(node.object) : node;
}

export function some(node: t.Node, matches: (part: t.Node) => boolean): boolean {
  let found = matches(node);
  forEachChild(node, (child, field) => (found ||= !isPropertyName(node, field) && some(child, matches)));
  return found;
}

/** In `row?.[keyOf(row)]` the key cannot be evaluated ahead of the element, as there may be no row. */
function isGuardedBy(member: t.Node, key: t.Node): boolean {
  const root = rootOfPath(member);
  if (member.type !== 'OptionalMemberExpression' || root.type !== 'Identifier') return false;
  return some(key, (part) => part.type === 'Identifier' && part.name === root.name);
}

/** Props and state stay as they are within one render's handlers. Calls, refs, `this` and stores of the module do not. */
function mayChangeLater({ scopes }: File, key: t.Node, at: Path): boolean {
  if (key.type.startsWith('JSX')) return false;
  return (
    hasEffect(key) ||
    some(key, (part) => {
      if (!isMember(part)) return false;
      const root = rootOfPath(part);
      if (root.type !== 'Identifier' || lastName(part) === 'current') return true;
      const binding = scopes.resolve(root.name, at);
      // A capitalised name such as `Tab.Home` is taken for an enum or a constant, which does not change between
      // renders.
      return !/^[A-Z]/.test(root.name) && !(binding && ownerOf(binding));
    })
  );
}

/** The key in `const row = rows[i]` is read again at the element, so `i` must mean the same there. */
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
 * `trail` holds the variables between the model and its state.
 */
export function checkDefaults(trail: Trace['trail']): void {
  for (const { binding, steps } of trail) {
    const { id } = binding;
    const visit = (part: t.Node): void => {
      if (!boundNames(part).some((bound) => bound.id === id)) return;
      const hasDefault = part.type === 'AssignmentPattern' || part.type === 'AssignmentExpression';
      if (hasDefault && (steps.length > 0 || part.left !== id) && !isEmptyLiteral(unwrap(part.right))) {
        throw new NotWritable(`${id.name} may come from a default value, which is not in the state`);
      }
      forEachChild(part, (child) => visit(child.type === 'ObjectProperty' ? child.value : child));
    };
    const pattern = patternOf(binding);
    if (pattern) visit(pattern);
  }
}
