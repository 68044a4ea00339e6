/** An inline pair as a model's target. */
import type * as t from '@babel/types';
import {
  childPath,
  forEachChild,
  isFunction,
  isMember,
  isPropertyName,
  type Path,
  spell,
  unwrap,
} from '../../../../syntax/ast.ts';
import { type Trace, traceValue } from '../../../../syntax/trace.ts';
import { call } from '../../../core/code.ts';
import type { Element } from '../../../core/element.ts';
import type { DirectiveUse } from '../../../core/feature.ts';
import type { File } from '../../../core/file.ts';
import { isPosition } from './path.ts';
import { functionOf, keyOf } from './source.ts';
import { traceModel } from './views.ts';
import { type Target, valueOf } from './written.ts';

export function readPair(
  pair: t.ArrayExpression,
  use: DirectiveUse,
  { file, props }: Element,
): Target | undefined {
  const [read, onChange, ...extra] = pair.elements;
  if (
    !read ||
    !onChange ||
    extra.length > 0 ||
    read.type === 'SpreadElement' ||
    onChange.type === 'SpreadElement'
  )
    return void file.report('model-bad-pair', pair);
  // A method is called in place, so it keeps its `this`.
  const isCalledInPlace = isMember(unwrap(onChange)) || isFunction(unwrap(onChange));
  const callee = isCalledInPlace ? onChange : props.share(onChange, 'onChange');
  const trace = traceModel(file.scopes, read, use.path);
  const given = childPath(use.path, onChange);
  const written = functionOf(file.scopes, given) ?? given;
  return {
    read,
    trace,
    isPair: true,
    isComputed: isFunction(written.node) || spell(read) === undefined,
    written: written.node,
    findsPlaceBy: () => wayToPlace(file, written, trace),
    write: (value) => call(callee, valueOf(value)),
  };
}

/** How a pair's function says where it writes, as far as the variables that it takes from the render show. */
function wayToPlace(file: File, written: Path, model: Trace): 'id' | 'index' | undefined {
  const { scopes } = file;
  const used = namesIn(written);
  const isIndex = (at: Path): boolean =>
    at.node.type === 'Identifier' &&
    scopes.resolve(at.node.name, at) === scopes.resolve(at.node.name, written.parent ?? written) &&
    isPosition(file, { kind: 'computed', node: at.node, at });
  if (used.some(isIndex)) return 'index';

  // Only a variable is sure to hold the old record still. `store.user.id` may be the new one's by then.
  const holders = model.trail.filter(
    ({ binding, steps }) => steps.length === 1 && !scopes.isReassigned(binding),
  );
  const isOwnId = (at: Path): boolean =>
    traceValue(scopes, at.node, at).trail.some(
      ({ binding, steps }) =>
        steps.map(keyOf).join() === 'id' && holders.some((holder) => holder.binding === binding),
    );
  return used.some(isOwnId) ? 'id' : undefined;
}

/** The variables and members that some code mentions. */
function namesIn(path: Path): Path[] {
  const { node } = path;
  const found = node.type === 'Identifier' || isMember(node) ? [path] : [];
  forEachChild(node, (child, key, index) => {
    if (!isPropertyName(node, key)) found.push(...namesIn(childPath(path, child, key, index)));
  });
  return found;
}
