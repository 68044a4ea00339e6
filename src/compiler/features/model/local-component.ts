/** Reads the conventions of a component in the same file from the props that it destructures. */
import type * as t from '@babel/types';
import { isMember, lastName, type Path, spell, staticKey } from '../../../syntax/ast.ts';
import { domTag, findAttribute, isElement } from '../../../syntax/jsx.ts';
import { contains } from '../../../syntax/ranges.ts';
import { camelCase, capitalise } from '../../../syntax/words.ts';
import type { Element } from '../../core/element.ts';
import type { Convention } from '../../core/options.ts';
import { CLOSING_EVENTS, conventionFor, OPENING_EVENTS, USUAL } from './events.ts';
import { some } from './target/path.ts';

/** The props that hold what a form control has chosen, and those that say whether something is shown. */
const CHOSEN = ['value', 'checked', 'isChecked', 'isSelected', 'selected', 'pressed'];
const SHOWN = ['open', 'isOpen', 'opened', 'show', 'visible'];

interface Taken {
  names: Set<string>;
  /** The variables that hold all the props, or the rest of them, and so may pass any other prop on. */
  rests: string[];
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
  const properties = pattern?.type === 'ObjectPattern' ? pattern.properties : [];
  const names = new Set<string>();
  const rests = whole ? [whole] : [];
  for (const each of properties) {
    if (each.type === 'ObjectProperty') names.add(String(staticKey(each.key, each.computed)));
    else rests.push(spell(each.argument) ?? '');
  }
  some(body, (part) => {
    if (isMember(part) && rests.includes(spell(part.object) ?? '')) names.add(lastName(part) ?? '');
    return false;
  });
  return names.size + rests.length > 0 ? { names, rests } : undefined;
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

/** `lookUp` gives the conventions of an element inside the component. */
export function localConventions(
  component: t.Function,
  element: Element,
  lookUp: (inner: Path<t.JSXElement>) => Convention[] | undefined,
): Convention[] | undefined {
  const taken = takenProps(component);
  if (!taken) return undefined;
  const { names, rests } = taken;
  const isOpen = rests.length > 0;
  // In `(props) => <Switch {...props} />`, the props are those of `Switch`.
  const receivers = element.file.survey.jsx
    .filter(isElement)
    .filter(({ node }) => contains(component, node))
    .filter(({ node }) =>
      node.openingElement.attributes.some(
        (each) => each.type === 'JSXSpreadAttribute' && rests.includes(spell(each.argument) ?? ''),
      ),
    );
  const passed = receivers.map(lookUp).find(Boolean) ?? [];
  // In `({ onCheckedChange, ...rest })`, the rest carries `checked`.
  const carried = isOpen ? CHOSEN.filter((prop) => names.has(`on${capitalise(prop)}Change`)) : [];
  const all = [...new Set([...names, ...carried])].flatMap((prop) =>
    eventsOf(prop, taken).map((event) => conventionFor(prop, event)),
  );

  const free = all.filter(({ prop }) => !isSetOn(element, prop));
  const choices = free.filter(({ prop, event }) => {
    // A radio or a checkbox with a `value` reports whether it is checked, which is not what a group's model holds.
    if (event === 'onChange' && element.props.written('value')) return false;
    // If the component reads `value` itself, only another convention for `value` can be the one that it means.
    if (names.has('value') && !isSetOn(element, 'value')) return prop === 'value';
    if (names.has('onChange')) return event === 'onChange';
    return !isOpen || CHOSEN.includes(prop);
  });
  const chosen = choices.filter(({ prop }) => CHOSEN.includes(prop));
  const [first, ...rivals] = chosen.length > 0 ? chosen : choices;
  const isClear = first && rivals.every(({ prop }) => prop === first.prop);
  // A component that only hands its props to one that we know nothing of is unknown too.
  if (names.size === 0 && passed.length === 0 && receivers.some(({ node }) => !domTag(node)))
    return undefined;
  const main = isClear
    ? { ...first, inputType: passed[0]?.inputType }
    : passedOn(passed[0], names, receivers);
  // What the component takes itself wins over what it would pass on.
  const others = [
    ...all.filter((each) => each !== first || !isClear),
    ...passed.filter((each) => ![main, ...all].some(({ prop }) => prop === each.prop)),
  ];
  return [main, ...others];
}

/** The convention of the element that gets the rest, but for the `value` or `onChange` that the component hands it itself. */
function passedOn(
  inner: Convention | undefined,
  names: Set<string>,
  receivers: Path<t.JSXElement>[],
): Convention {
  if (!inner) return USUAL;
  const setsProp = receivers.some(({ node }) => findAttribute(node.openingElement, inner.prop));
  const prop = names.has('value') && (setsProp || names.has('onChange')) ? 'value' : inner.prop;
  return names.has('onChange') ? { prop, event: 'onChange', inputType: inner.inputType } : { ...inner, prop };
}

/** Whether an attribute or a named model gives the element this prop, so that a plain model is not meant for it. */
const isSetOn = ({ file, path, props }: Element, prop: string): boolean =>
  !!props.written(prop) ||
  file
    .directivesOf(path.node)
    .some(({ feature, argument }) => feature.name === 'model' && camelCase(argument ?? '') === prop);
