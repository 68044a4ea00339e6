import type * as t from '@babel/types';
import { isMember, lastName, spell, unwrap } from '../../../syntax/ast.ts';
import { isHookName } from '../../../syntax/functions.ts';
import type { Origin } from '../../../syntax/origin.ts';
import { patternOf } from '../../../syntax/scope.ts';
import { capitalise } from '../../../syntax/words.ts';

/** The pair that would bind a value, in the user's own names as far as they can be guessed. */
export function suggestPair(value: t.Node, origin: Origin): string {
  const text = spell(value);
  return text ? `[${text}, ${suggestSetter(unwrap(value), origin)}]` : '[value, onChange]';
}

function suggestSetter(value: t.Node, { root, steps, holder, binding }: Origin): string {
  const pattern = root.type === 'CallExpression' && holder ? patternOf(holder) : undefined;
  // The `dispatch` of `const [state, dispatch] = useReducer(…)`.
  const second = pattern?.type === 'ArrayPattern' ? pattern.elements[1] : undefined;
  if (second?.type === 'Identifier') {
    return /^(handlers|actions|helpers|controls)$/.test(second.name)
      ? `(next) => ${second.name}.…(next)`
      : `(next) => ${second.name}(…)`;
  }

  const name = lastName(value);
  if (name && !isMember(value))
    return binding?.kind === 'parameter' ? `on${capitalise(name)}Change` : `set${capitalise(name)}`;
  const object = isMember(value) && spell(value.object);
  if (object && (name === 'value' || name === 'checked')) return `${object}.onChange`;
  // What a hook returns often has its setters beside its values.
  const isOfHook = root.type === 'CallExpression' && isHookName(lastName(root.callee)) && steps.length === 1;
  return object && name && isOfHook ? `${object}.set${capitalise(name)}` : '(next) => …';
}
