/** Works out what a model shows, and the code that writes it. */
import type * as t from '@babel/types';
import { closest, isMember, staticKey, unwrap } from '../../../../syntax/ast.ts';
import { hasEffect } from '../../../../syntax/effects.ts';
import { jsxName } from '../../../../syntax/jsx.ts';
import type { Trace } from '../../../../syntax/trace.ts';
import { call, type Code, js, literal } from '../../../core/code.ts';
import type { Element } from '../../../core/element.ts';
import type { DirectiveUse } from '../../../core/feature.ts';
import { addMemoNeeds } from '../../shared/rows.ts';
import { cellFor } from './cell.ts';
import { fieldTarget, isFormField, reportFormField } from './form-field.ts';
import { readPair } from './pair.ts';
import { checkDefaults, NotWritable, pathCode, recordIds, shownKey } from './path.ts';
import { pairsFor, reasonFor } from './refusal.ts';
import { findState, type State, TwoSetters } from './setters.ts';
import { traceModel } from './views.ts';
import { type Target, valueOf, type Written } from './written.ts';

/** Reports a value that cannot be bound. `mayBeLate` says that the element may write after later renders. */
export function readTarget(
  use: DirectiveUse,
  value: t.Expression,
  element: Element,
  mayBeLate: boolean,
): Target | undefined {
  const { file } = element;
  if (use.modifiers.includes('field')) return fieldTarget(use, value, element);
  const node = unwrap(value);
  const isAssigned = use.modifiers.includes('assign');
  if (node.type === 'ArrayExpression' && !isAssigned) return readPair(node, use, element);
  const trace = traceModel(file.scopes, value, use.path);
  if (isAssigned) {
    if (node.type !== 'MemberExpression') return void file.report('model-assign-target', value);
    return { read: value, trace, write: assignmentWriter(node, trace, use, element, mayBeLate) };
  }
  try {
    const state = findState(file, trace, use.path);
    // The `onChange` beside a field's `value` may take only events, as Formik's does.
    if ((!state || state.isLookedUp) && isFormField(file, trace))
      return void reportFormField(file, use, value);
    if (!state) throw new NotWritable(reasonFor(file, trace, use.path));
    checkDefaults(state.trail);
    const write = stateWriter(state, trace, use, element, mayBeLate);
    return { read: value, trace, state, write, written: state.written };
  } catch (error) {
    const name = jsxName(use.attribute.name);
    if (error instanceof TwoSetters)
      return void file.report('model-two-setters', value, { name, ...error.names });
    if (!(error instanceof NotWritable)) throw error;
    return void file.report('model-not-writable', value, {
      name,
      reason: error.message,
      ...pairsFor(file, value, trace, use.path),
    });
  }
}

function stateWriter(
  state: State,
  trace: Trace,
  use: DirectiveUse,
  element: Element,
  isLate: boolean,
): Target['write'] {
  const { file, path: at } = element;
  const { kind, setter, depth } = state;
  const path = pathCode(trace.steps.slice(trace.steps.length - depth), use, element);
  // x-memo keeps old handlers, whose writes would be dropped once they are for another record.
  addMemoNeeds(file, at, undefined, use, (memo) => recordIds(file, trace, memo.path, depth));
  const mayBeLate = isLate || !!closest(at, ({ node }) => !!file.findUse(node, 'memo'));
  let cell: Code | undefined;
  return (written) => {
    if (depth === 0 && kind === 'useState') return call(setter, written.next);
    if (depth === 0 && !mayBeLate && !written.isShared)
      return state.isOptional ? js`${setter}?.(${valueOf(written)})` : call(setter, valueOf(written));
    cell ??= cellFor(state, use, element, mayBeLate);
    return depth === 0
      ? call(file.helper('writeWhole'), cell, written.next)
      : call(file.helper(written.isUpdate ? 'updateAt' : 'writeAt'), cell, path, written.next);
  };
}

function assignmentWriter(
  target: t.MemberExpression,
  trace: Trace,
  use: DirectiveUse,
  element: Element,
  mayBeLate: boolean,
): Target['write'] {
  const { file, props } = element;
  // A computed key may change before the write. `shownKey` edits the target to use the key's value at render time.
  for (let node: t.Node = target; isMember(node); node = unwrap(node.object)) {
    if (node.computed) shownKey(node.property, target, element);
  }
  const assign = ({ next, isUpdate }: Written): Code =>
    js`${target} = ${isUpdate ? js`${next}(${target})` : next}`;
  const key = staticKey(target.property, target.computed);
  if (
    !mayBeLate ||
    file.isForTypes ||
    !isMember(unwrap(target.object)) ||
    hasEffect(target) ||
    (key === undefined && !target.computed)
  )
    return assign;

  // In `store.user.name`, `store.user` may be another record by the time of a late write.
  const ids = js`[${recordIds(file, trace, use.path)}].join()`;
  const shown = props.declare(
    `shown${use.argument?.replace(/\W/g, '') ?? ''}`,
    () => js`{ ids: ${ids}, object: ${target.object} }`,
  );
  const now = js`{ ids: ${ids}, read: () => ${target.object} }`;
  const property = key === undefined ? target.property : literal(key);
  return ({ next }) => call(file.helper('assignTo'), shown, now, property, next);
}
