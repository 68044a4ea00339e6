/** Reads the conventions of a component in the same file from the props that it destructures. */
import type * as t from '@babel/types';
import { spell, staticKey } from '../../../syntax/ast.ts';
import { camelCase, capitalise } from '../../../syntax/words.ts';
import type { Element } from '../../core/element.ts';
import type { Convention } from '../../core/options.ts';
import { CLOSING_EVENTS, conventionFor, OPENING_EVENTS, USUAL } from './events.ts';

/** The props that hold what a form control has chosen, and those that say whether something is shown. */
const CHOSEN = ['value', 'checked', 'isChecked', 'isSelected', 'selected', 'pressed'];
const SHOWN = ['open', 'isOpen', 'opened', 'show', 'visible'];

interface Taken {
  names: Set<string>;
  /** There is a rest, which may pass any other prop on. */
  isOpen: boolean;
}

function takenProps({ params: [first], body }: t.Function): Taken | undefined {
  let pattern: t.Node | undefined = first?.type === 'AssignmentPattern' ? first.left : first;
  const whole = pattern?.type === 'Identifier' ? pattern.name : undefined;
  if (whole && body.type === 'BlockStatement') {
    const declarators = body.body.flatMap((node) =>
      node.type === 'VariableDeclaration' ? node.declarations : [],
    );
    pattern = declarators.find(({ init }) => init && spell(init) === whole)?.id;
  }
  if (pattern?.type !== 'ObjectPattern') return undefined;
  const names = pattern.properties.flatMap((each) =>
    each.type === 'ObjectProperty' ? (staticKey(each.key, each.computed)?.toString() ?? []) : [],
  );
  // A component that has `props` may read more of it than it destructures.
  return { names: new Set(names), isOpen: !!whole || names.length < pattern.properties.length };
}

/** The events that go with a prop, of those that the component takes. */
function eventsOf(prop: string, { names }: Taken): string[] {
  const bare = capitalise(prop.replace(/^is(?=[A-Z])/, ''));
  const candidates = [
    ...(prop === 'value' ? ['onChange'] : []),
    `on${capitalise(prop)}Change`,
    `on${bare}Change`,
    `set${capitalise(prop)}`,
    ...(CHOSEN.includes(prop) ? ['onChange', 'onChangeText'] : []),
  ];
  const own = candidates.find((event) => names.has(event));
  if (own) return [own];
  const closing = SHOWN.includes(prop) ? CLOSING_EVENTS.filter((event) => names.has(event)) : [];
  return closing.length > 0 ? [...closing, ...OPENING_EVENTS.filter((event) => names.has(event))] : [];
}

export function localConventions(component: t.Function, element: Element): Convention[] | undefined {
  const taken = takenProps(component);
  if (!taken) return undefined;
  const { names, isOpen } = taken;
  // In `({ onCheckedChange, ...rest })`, the rest carries `checked`.
  const carried = isOpen ? CHOSEN.filter((prop) => names.has(`on${capitalise(prop)}Change`)) : [];
  const all = [...new Set([...names, ...carried])].flatMap((prop) =>
    eventsOf(prop, taken).map((event) => conventionFor(prop, event)),
  );

  const free = all.filter(({ prop }) => !isSetOn(element, prop));
  const choices = free.filter(({ prop, event }) => {
    // A radio or a checkbox with a `value` reports whether it is checked, which is not what a group's model holds.
    if (event === 'onChange' && element.props.written('value')) return false;
    // Where `value` and `onChange` may be what drives the component, only a like convention takes their place.
    if (names.has('value') && !isSetOn(element, 'value')) return prop === 'value';
    if (names.has('onChange')) return event === 'onChange';
    return !isOpen || CHOSEN.includes(prop);
  });
  const chosen = choices.filter(({ prop }) => CHOSEN.includes(prop));
  const [first, ...others] = chosen.length > 0 ? chosen : choices;
  const isClear = first && others.every(({ prop }) => prop === first.prop);
  return [...new Set([isClear ? first : USUAL, ...all])];
}

/** Whether an attribute or a named model gives the element this prop, so that a plain model is not meant for it. */
const isSetOn = ({ file, path, props }: Element, prop: string): boolean =>
  !!props.written(prop) ||
  file
    .directivesOf(path.node)
    .some(({ feature, argument }) => feature.name === 'model' && camelCase(argument ?? '') === prop);
