/** Says why a model cannot be written, and which pair would bind it. */
import type * as t from '@babel/types';
import { type Path, spell, unwrap } from '../../../../syntax/ast.ts';
import type { Trace } from '../../../../syntax/trace.ts';
import { patternOf, thisOwner } from '../../../../syntax/scope.ts';
import { capitalise } from '../../../../syntax/words.ts';
import type { File } from '../../../core/file.ts';
import { sourcesOfVariable, variablesBeside } from './setters.ts';
import { hookName, isParameter, keyOf, setterNames } from './source.ts';

/** The `dispatch` of `const [state, dispatch] = useReducer(…)`. */
function secondOf({ root, holder, steps }: Trace): string | undefined {
  const pattern = root.type === 'CallExpression' && holder ? patternOf(holder) : undefined;
  const second =
    pattern?.type === 'ArrayPattern' && keyOf(steps[0]) === '0' ? pattern.elements[1] : undefined;
  return second?.type === 'Identifier' ? second.name : undefined;
}

/** It completes a sentence of the diagnostic. */
export function reasonFor(file: File, trace: Trace, at: Path): string {
  const { root, binding, holder, trail, steps } = trace;
  const hook = hookName(file.scopes, root, trace.at);
  const second = secondOf(trace);
  for (const { binding: value } of trail) {
    const { name } = value.id;
    const [setter] = variablesBeside(file, setterNames(name), value, at);
    if (!setter || file.scopes.isReassigned(value)) continue;
    return sourcesOfVariable(file, value).some(({ kind, mayCompute }) => kind === 'computed' || mayCompute)
      ? `${name} may be worked out from other values, so ${setter.id.name} may not take it back`
      : `${name} and ${setter.id.name} do not come from one pattern, object or store`;
  }
  if (hook && second) return `nothing shows that ${second}, from ${hook}, is a setter of its first value`;
  if (hook)
    return `it is not the first of a [value, setter] pair from ${hook}, and has no setter named after it`;
  if (root.type === 'CallExpression') return 'it comes from a call, whose result is not state';
  if (root.type === 'ThisExpression') {
    if (thisOwner(trace.at) !== thisOwner(at)) return '"this" is not the component here';
    if (!steps[1]?.isDestructured) return 'it is not a path under this.state or this.props';
  } else if (root.type !== 'Identifier') {
    return holder
      ? `${holder.id.name} comes from an expression that is not state`
      : 'it is not a path into state';
  } else if (binding && file.scopes.isReassigned(binding)) return `${root.name} is reassigned`;
  else if (binding?.init) return `${root.name} is a copy, not a part of the state`;
  else if (!binding || !isParameter(binding)) return `${root.name} is not the state of a hook or a class`;
  const name = (holder ?? binding)?.id.name ?? '';
  return `${name} is a prop or a parameter, with no ${setterNames(name).join(' or ')} beside it`;
}

/** The text of a short expression, with `…` for the parts that are not. */
function sketch(expression: t.Node, depth = 0): string {
  const node = unwrap(expression);
  const part = (inner: t.Node): string => (depth < 2 ? sketch(inner, depth + 1) : (spell(inner) ?? '…'));
  if (node.type === 'LogicalExpression' || node.type === 'BinaryExpression')
    return [spell(node.left) ?? '…', node.operator, spell(node.right) ?? '…'].join(' ');
  if (node.type === 'CallExpression' && spell(node.callee))
    return `${spell(node.callee)}(${node.arguments.map(part).join(', ')})`;
  return spell(node) ?? '…';
}

/** It names only functions that are known to exist, and leaves to the user what they must be called with. */
export function pairsFor(
  file: File,
  value: t.Node,
  trace: Trace,
  at: Path,
): { pair: string; declared: string } {
  const second = secondOf(trace);
  const setter = `(next) => ${second ? `${second}(…)` : '…'}`;
  const pair = `[${spell(value) ?? 'value'}, ${setter}]`;
  const outer = trace.trail.findLast(({ binding, steps }) => steps.length > 0 && !binding.declarer)?.binding;
  if (!outer) return { pair, declared: '' };

  const free = (name: string): string => (file.scopes.resolve(name, at) ? free(`${name}2`) : name);
  // A computed constant becomes the pair itself. Any other variable must stay, so the pair gets a new name.
  const init =
    outer.steps.length === 0 &&
    outer.init &&
    !hookName(file.scopes, unwrap(outer.init), outer.path) &&
    outer.init;
  const name = init ? outer.id.name : free('draft');
  const names = `[${name}, ${free(`set${capitalise(name)}`)}]`;
  return {
    pair,
    declared: `, or for many fields const ${names} = [${init ? sketch(init) : outer.id.name}, ${setter}]`,
  };
}
