/** x-model on components and custom elements. */
import { capitalise } from '../../../syntax/words.ts';
import { arrow, call, type Code, literal, member, object } from '../../core/code.ts';
import type { Convention } from '../../core/options.ts';
import { conventionFor, USUAL } from './events.ts';
import { conventionsOf, inputTypeOf } from './lookup.ts';
import type { Model } from './model.ts';

const FLAGS = ['checked', 'isChecked', 'isSelected'];

/** `named` is the prop after the colon, and `events` are those that modifiers name. */
export function bindComponent(model: Model, named: string | undefined, events: string[]): void {
  const { element, attribute } = model;
  const { file, props } = element;
  const known = conventionsOf(element);
  const conventions = chooseConventions(known ?? [USUAL], named, events);
  const [main] = conventions as [Convention];
  const isGuess = main === USUAL && !named && events.length === 0;

  model.claim(main.prop);
  const isFlag = FLAGS.includes(main.prop) && main.writes === undefined;
  if (isFlag && !model.timing && (props.written('value') || props.spreadsOver('value').length > 0))
    return bindChoice(model, conventions);

  const type = inputTypeOf(element, main);
  const isNumeric = main.prop === 'value' && (type === 'number' || type === 'range');
  const date = model.useInputType(type);
  const isNamedGuess = !!named && !known && events.length === 0;
  const read = isGuess || isNamedGuess ? withConventionCheck(model, named) : model.sharedRead;
  const shown = model.converter || isNumeric ? call(file.helper('fieldValue'), read) : read;
  props.add(main.prop, date ?? shown, attribute);
  // A component that we know nothing of may be a wrapper of a checkbox, which shows `checked` and not `value`.
  if (isGuess && !known && !element.domTag && !model.convert && !props.find('checked'))
    props.add(undefined, call(file.helper('asChecked'), model.sharedRead), attribute);
  for (const convention of conventions) {
    const isTyping = convention === main && main.writes === undefined;
    model.listen(convention.event, () => changeHandler(model, convention, isNumeric), isTyping);
  }
  if (main.writes === undefined && (model.timing || model.converter || model.isRequired)) {
    const { prop, event, argument, field } = main;
    model.keepTypedText(main === USUAL ? {} : { prop, event, argument, field });
  }
}

/** A checkbox or a radio with a `value` binds as the DOM's own do: to a list, to one choice, or to a boolean. */
function bindChoice(model: Model, conventions: Convention[]): void {
  const { element, attribute } = model;
  const { file, props } = element;
  const [main] = conventions as [Convention];
  const value = props.peek('value');
  const isRadio = main.isRadio || inputTypeOf(element, main) === 'radio' ? literal(true) : undefined;
  const choice = { value, isRadio, convert: model.convert };
  props.add(main.prop, call(file.helper('isChosen'), model.sharedRead, object(choice)), attribute);
  for (const { event, argument, field } of conventions) {
    const settings = object({
      ...choice,
      argument: argument ? literal(argument) : undefined,
      field: field ? literal(field) : undefined,
    });
    model.listen(event, () =>
      call(file.helper('onChoice'), model.sharedRead, model.writer({ isUpdate: true }), settings),
    );
  }
}

/** One prop, with each event that writes it. */
function chooseConventions(known: Convention[], named: string | undefined, events: string[]): Convention[] {
  const plain = (known[0] ?? USUAL).prop;
  // React Aria calls its `open` prop `isOpen`.
  const spellings = named ? [named, `is${capitalise(named)}`] : [plain];
  // `value` with `onChange` is only the default for a plain x-model. On an unknown component, `x-model:value` listens
  // to `onValueChange`.
  const sure = known.filter((each) => each !== USUAL || !named);
  const prop =
    spellings.find((each) => sure.some((convention) => convention.prop === each)) ?? named ?? plain;
  const own = sure.filter((convention) => convention.prop === prop);
  if (events.length > 0)
    return events.map((event) => own.find((each) => each.event === event) ?? conventionFor(prop, event));
  return own.length > 0 ? own : [{ prop, event: `on${capitalise(prop)}Change` }];
}

function changeHandler(
  model: Model,
  { prop, argument = 0, field, writes }: Convention,
  isNumeric: boolean,
): Code {
  const { file, domTag } = model.element;
  if (writes !== undefined) return arrow([], model.target.write({ next: literal(writes) }));
  const isFlag = FLAGS.includes(prop);
  // A custom element holds its value in the property that is bound.
  const read = isFlag ? 'checked' : domTag ? prop : 'value';
  const flag = (isOn: boolean | undefined): Code | undefined => (isOn ? literal(true) : undefined);
  const settings = object({
    prop: read === 'value' ? undefined : literal(read),
    convert: model.convert,
    isNumeric: flag(isNumeric && !model.keepsText),
    keepsText: flag(read === 'value' && model.keepsText),
    isPair: flag(model.target.isPair),
  });
  const rest = [
    model.sharedRead,
    model.writer({ isUpdate: true }),
    settings.entries.length > 0 ? settings : undefined,
  ];
  if (argument === 0 && !field) return call(file.helper('onValue'), ...rest);
  const next = file.names.local('next');
  const skipped = Array.from({ length: argument }, (_, index) => file.names.local('_', index));
  return arrow(
    [...skipped, next],
    call(file.helper('writeValue'), field ? member(next, field) : next, ...rest),
  );
}

/** Has TypeScript look at the component's props, which the compiler cannot see. */
function withConventionCheck({ sharedRead, element: { file, path, domTag } }: Model, named?: string): Code {
  if (!file.isForTypes || domTag) return sharedRead;
  return call(
    file.helper('checkModel'),
    sharedRead,
    path.node.openingElement.name,
    literal(true),
    named ? literal(named) : undefined,
  );
}
