import type * as t from '@babel/types';
import { isFunction, isMember, unwrap } from '../../../syntax/ast.ts';
import { call, type Code, js } from '../../core/code.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { Element } from '../../core/element.ts';
import { NotWritable } from './path.ts';
import { stateWriter, type Write } from './state.ts';

/** What a model shows, and how it is written. */
export interface Target {
  read: Code;
  write: Write;
}

/** Reports a value that cannot be bound. */
export function readTarget(use: DirectiveUse, value: t.Expression, element: Element): Target | undefined {
  const { file } = element;
  const node = unwrap(value);
  if (use.modifiers.includes('assign')) {
    if (node.type !== 'MemberExpression') return void file.report('model-assign-target', value);
    return { read: value, write: (next) => js`${node} = ${next}` };
  }
  if (node.type === 'ArrayExpression') return readPair(node, element);
  try {
    return { read: value, write: stateWriter(file, value, use.path) };
  } catch (error) {
    if (!(error instanceof NotWritable)) throw error;
    return void file.report('model-not-writable', value, { reason: error.message });
  }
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
  return { read, write: (next) => call(callee, next) };
}
