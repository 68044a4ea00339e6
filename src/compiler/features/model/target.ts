import type * as t from '@babel/types';
import { isFunction, isMember, unwrap } from '../../../syntax/ast.ts';
import type { Origin } from '../../../syntax/origin.ts';
import { call, js } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import { TwoSetters } from './named-setters.ts';
import { NotWritable, shownKey } from './path.ts';
import { stateWriter, type Writer } from './state.ts';
import { suggestPair } from './suggest-pair.ts';
import { traceModel } from './trace.ts';

/** What a model shows, and how it is written. */
export interface Target extends Writer {
  read: t.Node;
  /** Where the value comes from, if it is state. */
  origin?: Origin;
  /** The user's function gets each new value, so there is no latest state to build on. */
  isPair?: boolean;
}

/** Reports a value that cannot be bound. */
export function readTarget(use: DirectiveUse, value: t.Expression, element: Element): Target | undefined {
  const { file } = element;
  const node = unwrap(value);
  if (use.modifiers.includes('assign')) {
    if (node.type !== 'MemberExpression') return void file.report('model-assign-target', value);
    return readAssignment(node, use, element);
  }
  if (node.type === 'ArrayExpression') return readPair(node, element);
  const origin = traceModel(file.scopes, value, use.path);
  try {
    return { read: value, origin, ...stateWriter(origin, use, element) };
  } catch (error) {
    if (error instanceof TwoSetters) return void file.report('model-two-setters', value, error.names);
    if (!(error instanceof NotWritable)) throw error;
    return void file.report('model-not-writable', value, {
      reason: error.message,
      pair: suggestPair(value, origin),
    });
  }
}

function readAssignment(target: t.MemberExpression, use: DirectiveUse, element: Element): Target {
  // This changes the target itself, so that it is assigned to where it was read.
  for (let node: t.Node = target; isMember(node); node = unwrap(node.object)) {
    if (node.computed) shownKey(node.property, target, element);
  }
  return {
    read: use.value as t.Node,
    write: ({ next, update }) => js`${target} = ${update ? js`${update}?.(${target}) ?? ${next}` : next}`,
  };
}

function readPair(pair: t.ArrayExpression, { file, props }: Element): Target | undefined {
  const [read, onChange, ...extra] = pair.elements;
  if (
    !read ||
    !onChange ||
    extra.length > 0 ||
    read.type === 'SpreadElement' ||
    onChange.type === 'SpreadElement'
  ) {
    return void file.report('model-bad-pair', pair);
  }
  // A method is called in place, so it keeps its `this`.
  const isCalledInPlace = isMember(unwrap(onChange)) || isFunction(unwrap(onChange));
  const callee = isCalledInPlace ? onChange : props.share(onChange, 'onChange');
  return { read, isPair: true, write: ({ next }) => call(callee, next) };
}
