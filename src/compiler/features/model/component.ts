/** x-model on components and custom elements. */
import type * as t from '@babel/types';
import { constantOf, staticKey, unwrap } from '../../../syntax/ast.ts';
import { jsxName, writtenValue } from '../../../syntax/jsx.ts';
import type { Origin, Step } from '../../../syntax/origin.ts';
import { capitalise } from '../../../syntax/words.ts';
import { arrow, call, type Code, js, literal, member } from '../../core/code.ts';
import type { Convention } from '../../core/options.ts';
import { conventionFor, USUAL } from './events.ts';
import { conventionsOf } from './lookup.ts';
import type { Model } from './model.ts';

/** `named` is the prop after the colon, and `events` are those that modifiers name. */
export function bindComponent(model: Model, named: string | undefined, events: string[]): void {
  const { file, props } = model.element;
  const conventions = chooseConventions(conventionsOf(model.element) ?? [USUAL], named, events);
  const [main] = conventions as [Convention];
  const isGuess = main === USUAL && !named && events.length === 0;

  model.claim(main.prop);
  const shown = isGuess ? withConventionCheck(model) : model.read;
  props.add(main.prop, model.converter ? call(file.helper('fieldValue'), shown) : shown, model.attribute);
  for (const convention of conventions)
    model.listen(
      convention.event,
      () => changeHandler(model, convention),
      convention === main && main.writes === undefined,
    );
  if (main.writes !== undefined) return;
  if (model.timing || model.converter) model.keepTypedText(main === USUAL ? {} : main);
  if (main.prop === 'value' && main.event === 'onChange' && events.length === 0) checkNumberInput(model);
}

/** One prop, with each event that writes it. */
function chooseConventions(known: Convention[], named: string | undefined, events: string[]): Convention[] {
  const plain = (known[0] ?? USUAL).prop;
  // React Aria calls its `open` prop `isOpen`.
  const spellings = named ? [named, `is${capitalise(named)}`] : [plain];
  // What is only guessed does not hold for `x-model:value`, whose event is `onValueChange`.
  const sure = known.filter((each) => each !== USUAL || !named);
  const prop =
    spellings.find((each) => sure.some((convention) => convention.prop === each)) ?? named ?? plain;
  const own = sure.filter((convention) => convention.prop === prop);
  if (events.length > 0)
    return events.map((event) => own.find((each) => each.event === event) ?? conventionFor(prop, event));
  return own.length > 0 ? own : [{ prop, event: `on${capitalise(prop)}Change` }];
}

function changeHandler(model: Model, { prop, argument = 0, field, writes }: Convention): Code {
  const { file } = model.element;
  if (writes !== undefined) return arrow([], model.store({ next: literal(writes) }));
  const next = file.names.local('next');
  const skipped = Array.from({ length: argument }, (_, index) => file.names.local('_', index));
  const checked = /^(checked|isChecked|isSelected)$/.test(prop) ? literal('checked') : undefined;
  let value: Code = field ? member(next, field) : next;
  // For its type, which leaves out "indeterminate".
  if (field && checked) value = call(file.helper('resolveValue'), js`[${value}]`, checked);
  const handler = arrow([...skipped, next], model.write(value, true));
  return argument > 0 || field ? handler : call(file.helper('onValue'), handler, checked);
}

/** Has TypeScript look at the component's props, which the compiler cannot see. */
function withConventionCheck({ read, element: { file, path, domTag } }: Model): Code {
  if (!file.isForTypes || domTag) return read;
  return call(file.helper('checkModel'), read, path.node.openingElement.name, literal(true));
}

/** A wrapper of `<input type="number">` passes on the text, but one that is made for numbers may pass a number. */
function checkNumberInput({ element: { file, props }, converter, target, attribute }: Model): void {
  const type = props.written('type');
  const value = type && writtenValue(type);
  if (
    converter === 'toNumber' ||
    target.isPair ||
    !value ||
    !/^(number|range)$/.test(String(constantOf(unwrap(value))))
  )
    return;
  if (target.origin && typeof firstValueOf(target.origin) === 'string') return;
  file.report('model-number-text', attribute, { name: jsxName(attribute.name) });
}

/** The constant that `useState({ age: '' })` gives the model to start with, if it is written there. */
function firstValueOf({ root, steps: [, ...steps] }: Origin): unknown {
  const value = steps.reduce(propertyAt, root.type === 'CallExpression' ? root.arguments[0] : undefined);
  return value && constantOf(unwrap(value));
}

function propertyAt(expression: t.Node | undefined, step: Step): t.Node | undefined {
  const object = expression && unwrap(expression);
  if (object?.type !== 'ObjectExpression' || step.kind !== 'key') return undefined;
  const properties = object.properties.filter((each) => each.type === 'ObjectProperty');
  return properties.find(({ key, computed }) => staticKey(key, computed) === step.key)?.value;
}
