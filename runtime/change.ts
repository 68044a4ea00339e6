/** Reads what a component reports, and gives it the shape of the model. */
import { type Convert, converted, toNumber } from './convert.ts';
import { collectionLike, isCollection, likeModel, toggled } from './match.ts';

/** How a component reports a new value, where that is not as the first argument of `onChange`. */
export interface Reporting {
  /** The property of an event's target that holds the value. */
  prop?: string;
  argument?: number;
  field?: string;
  /** A number input's text is left for a pair's function to convert. */
  keepsText?: boolean;
}

type Field = Partial<HTMLInputElement & Pick<HTMLSelectElement, 'options'>>;

/**
 * What a change handler was told. We copy it out of the event at once, as the element may show something else by
 * the time that React applies the write.
 */
export interface Report {
  value: unknown;
  /** The element that was edited, for its language. */
  node?: object | undefined;
  /** The kind of field that an event came from. */
  type?: string;
  /** Only for a checkbox that was asked for its `value`. */
  isChecked?: boolean;
}

interface LooseEvent {
  type?: string;
  target?: Field;
  currentTarget?: Field;
  nativeEvent?: { text?: unknown; value?: unknown };
}

const isRealEvent = (event: object): boolean => 'preventDefault' in event || 'nativeEvent' in event;

/** A real event, or the bare `{ target }` that form libraries send; not data that happens to have a `target`. */
export function isChangeEvent(
  argument: unknown,
  prop: string,
): argument is { target: Record<string, unknown> } {
  const event: LooseEvent = Object(argument);
  const { target } = event;
  if (typeof target !== 'object' || !target) return false;
  return (
    isRealEvent(event) ||
    (prop in target &&
      (!!target.nodeType || Object.keys(event).every((key) => /^(target|currentTarget|type)$/.test(key))))
  );
}

/** A button or a list item has a `value` too, which means something only if it was given one. */
const holdsValue = (target: Field, prop: string): boolean =>
  prop in target && (!/^(button|li)$/.test(target.localName ?? '') || !!target.hasAttribute?.(prop));

function readField(target: Field, prop: string): Report {
  const { type, options, checked } = target;
  if (type === 'file')
    throw new TypeError('x-model cannot bind a file input, whose value is read-only. Use onChange.');
  if (type === 'select-multiple' && options)
    return { type, value: Array.from(options).flatMap((option) => (option.selected ? option.value : [])) };
  const isChecked = type === 'checkbox' && prop === 'value' ? checked : undefined;
  return { type, value: target[prop as 'value'], isChecked, node: target };
}

/** Nothing if the event is not the component's own. Throws if it does not say what the new value is. */
export function readReport(
  args: unknown[],
  { prop = 'value', argument = 0, field, keepsText }: Reporting,
): Report | undefined {
  const given = args[argument];
  if (field) return { value: (given as Record<string, unknown>)[field] };
  const event: LooseEvent = Object(given);
  if (argument > 0 || !(isChangeEvent(given, prop) || event.nativeEvent))
    return { value: given, node: globalThis.document?.activeElement ?? undefined };

  const { type = 'change', currentTarget, nativeEvent } = event;
  const target: Field = Object(event.target);
  // An input inside a custom element sends change events too. They bubble up to us, but do not carry the element's own
  // value.
  if (currentTarget?.localName?.includes('-') && target !== currentTarget) return undefined;
  // Some components call `onChange(clickEvent, value)`. The event's target is then a button, whose `value` is not the
  // new value.
  const isAside = !!target.nodeType && args[1] !== undefined && !/change|input/i.test(type);
  if (holdsValue(target, prop) && !isAside) {
    const report = readField(target, prop);
    return keepsText && /^(number|range)$/.test(report.type ?? '') ? { ...report, type: 'text' } : report;
  }
  // React Native's fields report in the native event.
  const value = nativeEvent?.text ?? nativeEvent?.value;
  if (value !== undefined && !target.localName) return { value };
  throw new TypeError(
    `x-model got a ${type} event that does not hold the new ${prop}. Name the handler that reports it, as in x-model_onValueChange, or give the component an "argument" in the models option.`,
  );
}

/** What to store for a report, given the model's present value. */
export function valueOf(
  { value, type, isChecked, node }: Report,
  model: unknown,
  convert?: Convert,
): unknown {
  if (typeof value === 'function' && typeof model !== 'function') return converted(value(model), convert);
  const choice = (text: unknown): unknown => likeModel(converted(text, convert), model);
  if (isChecked !== undefined) {
    // A checkbox with no value of its own has "on", and a wrapper that passes our boolean on gives it "true". Neither
    // is a choice of a group.
    const isNamed = !['', 'on', 'true', 'false'].includes(String(value ?? ''));
    return isCollection(model) || (model == null && isNamed)
      ? toggled(model, choice(value), isChecked)
      : isChecked;
  }
  switch (type) {
    case 'number':
    case 'range':
      return typeof model === 'string' ? converted(value, convert) : toNumber(value);
    case 'radio':
    case 'select-one':
      return choice(value);
    case 'select-multiple':
      return collectionLike(model, [value].flat().map(choice));
    default:
      return converted(value, convert, node);
  }
}

/** Makes the value to store from the model's latest. With no argument it starts from the one that was rendered. */
export type Update<Value> = (latest?: unknown) => Value;

export function updateOf<Value>(model: unknown, change: (current: unknown) => Value): Update<Value> {
  return (...latest) => change(latest.length > 0 ? latest[0] : model);
}
