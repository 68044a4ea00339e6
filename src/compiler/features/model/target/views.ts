/** Follows a model back to where its value comes from, also through filtered and sorted views of a list. */
import type * as t from '@babel/types';
import {
  childPath,
  haveSameShape,
  isFunction,
  isMember,
  lastName,
  type Path,
  spell,
  unwrap,
} from '../../../../syntax/ast.ts';
import { resultsOf } from '../../../../syntax/functions.ts';
import { isEmptyLiteral, type Trace, type Step, traceValue } from '../../../../syntax/trace.ts';
import type { Scopes } from '../../../../syntax/scope.ts';

/** These return a new array that holds some or all of the same items. */
const VIEWS = /^(filter|slice|toSorted|toReversed)$/;

export function traceModel(scopes: Scopes, expression: t.Node, at: Path): Trace {
  const trace = traceThroughViews(scopes, childPath(at, expression), [], []);
  return { ...trace, steps: withRows(scopes, trace) };
}

/** `seen` holds the views on the way here, since `const a = a.slice()` would lead in a circle. */
function traceThroughViews(scopes: Scopes, start: Path, following: Step[], seen: t.Node[]): Trace {
  const trace = traceValue(scopes, start.node, start, following);
  const [row, ...below] = trace.steps;
  if (row?.kind !== 'item' || seen.includes(trace.root)) return trace;
  const view = childPath(trace.at, trace.root);
  // A row that is replaced as a whole, such as a string, could not be found again in the list.
  const lists = below.length > 0 ? listsBehind(view) : undefined;
  const steps = [{ ...row, isView: true }, ...below];
  const [first, ...others] = (lists ?? []).map((list) =>
    traceThroughViews(scopes, list, steps, [...seen, view.node]),
  );
  if (!first || !others.every((other) => isSamePlace(other, first))) return trace;
  // The view's own variables are left out, as their steps do not lead through the state.
  const trail = trace.trail.filter(({ steps }) => steps[0] !== row);
  return { ...first, trail: [...trail, ...first.trail] };
}

/** The lists that a view takes its items from: one for each branch that it has. Absent if this is no view. */
function listsBehind(view: Path): Path[] | undefined {
  const { node } = view;
  const part = (child: t.Node): Path => childPath(view, child);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].map(part).filter(mayHoldItems);
  if (node.type === 'ArrayExpression') {
    const [only, other] = node.elements;
    return only?.type === 'SpreadElement' && other === undefined ? [part(only.argument)] : undefined;
  }
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return undefined;
  const {
    callee,
    arguments: [first, second],
  } = node;
  const method = lastName(callee) ?? '';
  if (method === 'useMemo' && first && isFunction(first))
    return resultsOf(childPath(view, first)).filter(mayHoldItems);
  if (!isMember(callee)) return undefined;
  if (spell(callee) === 'Array.from') return first && !second ? [part(first)] : undefined;
  // These two reorder a list in place, which is fine only for a copy.
  const isOnCopy = /^(sort|reverse)$/.test(method) && listsBehind(part(unwrap(callee.object)));
  return VIEWS.test(method) || isOnCopy ? [part(callee.object)] : undefined;
}

const mayHoldItems = ({ node }: Path): boolean => !isEmptyLiteral(unwrap(node));

function isSameStep(a: Step, b: Step | undefined): boolean {
  if (a.kind === 'item') return b?.kind === 'item' && a.loop === b.loop;
  if (a.kind === 'key') return b?.kind === 'key' && String(a.key) === String(b.key);
  return b?.kind === 'computed' && haveSameShape(a.node, b.node);
}

function isSamePlace(a: Trace, b: Trace): boolean {
  const isThis = a.root.type === 'ThisExpression' && b.root.type === 'ThisExpression';
  const isSameRoot = a.root === b.root || isThis || (!!a.binding && a.binding === b.binding);
  return (
    isSameRoot &&
    a.steps.length === b.steps.length &&
    a.steps.every((step, index) => isSameStep(step, b.steps[index]))
  );
}

/** Inside `x-for={(task, i) in tasks}`, `tasks[i]` is the row just as `task` is. */
function withRows(scopes: Scopes, trace: Trace): Step[] {
  const steps: Step[] = [];
  for (const step of trace.steps) {
    const binding =
      step.kind === 'computed' && step.node.type === 'Identifier' && scopes.resolve(step.node.name, step.at);
    const loop = binding ? binding.declarer : undefined;
    const [item, key] = loop?.declarations ?? [];
    const isKey = loop && binding && item?.isItem && item.init && key?.pattern === binding.id;
    const isRow =
      isKey && isSamePlace(traceModel(scopes, item.init as t.Node, loop.path), { ...trace, steps });
    steps.push(isRow ? { kind: 'item', loop } : step);
  }
  return steps;
}
