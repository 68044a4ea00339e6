/** The props of inputs whose model is more than their text, and of components that stand for such inputs. */
import { readReport, type Reporting, type Update, updateOf } from './change.ts';
import { type Convert, type Converted, converted, isSame, toNumber } from './convert.ts';
import { dateReader, dateText } from './date.ts';
import { holds, idOf, isCollection, likeModel, toggled } from './match.ts';
import { chain } from './props.ts';

type Change = { target: { value: string; checked: boolean } };

interface Own<Event> {
  onChange?: ((event: Event) => unknown) | null | undefined | false;
}

interface Bound<Event> {
  checked?: boolean;
  value?: string;
  onChange: (event: Event) => void;
}

/** What a lone checkbox writes in place of `true` and `false`. */
interface Sides<On, Off> {
  trueValue?: On;
  falseValue?: Off;
}

/** What a checkbox writes: one of its two sides, or its model's collection with the value in it. */
type Toggled<Model, Value, Side> = [Extract<Model, readonly unknown[] | ReadonlySet<unknown>>] extends [never]
  ? Side | (Model extends null | undefined ? Started<Value, Side> : never)
  : Model extends readonly (infer Item)[]
    ? (Item | Value)[]
    : Model extends ReadonlySet<infer Item>
      ? Set<Item | Value>
      : Model extends null | undefined
        ? Value[]
        : Side;

/** A box with a value starts a list where its model is missing. The `value` among an input's spread props says nothing. */
type Started<Value, Side> = [Value] extends [never]
  ? never
  : [Extract<Value, readonly string[]> | Exclude<Side, boolean>] extends [never]
    ? Value[]
    : never;

/** React warns of `null`, NaN and functions, and throws for an object with no prototype. */
function domValue(value: unknown): string {
  const text = value == null || typeof value === 'function' || !Object(value).toString ? '' : String(value);
  return /^(\[object \w+])?$/.test(text) ? (idOf(value) ?? text) : text;
}

function checkable<Event>(
  own: Own<Event> & { value?: unknown },
  checked: boolean,
  write: (event: Change) => unknown,
): Bound<Event> {
  const bound: Bound<Event> = {
    checked,
    onChange: chain(write as (event: Event) => unknown, own.onChange),
  };
  // Without a value of its own the input must keep the DOM's default.
  if (own.value !== undefined) bound.value = domValue(own.value);
  return bound;
}

export function bindCheckbox<
  Event,
  Model,
  const Value = never,
  Result = never,
  const On = true,
  const Off = false,
>(
  own: Own<Event> & Sides<On, Off> & { value?: Value | undefined },
  model: Model,
  write: (
    next: NoInfer<Update<Toggled<Model, Converted<Value, Result>, Converted<On | Off, Result>>>>,
  ) => unknown,
  convert?: (value: string) => Result,
): Bound<Event> {
  const store = write as (next: Update<unknown>) => unknown;
  const hasSides = 'trueValue' in own || 'falseValue' in own;
  if (!isCollection(model) && (model != null || own.value == null || hasSides)) {
    const { trueValue, falseValue } = { trueValue: true, falseValue: false, ...own };
    const [on, off] = [converted(trueValue, convert), converted(falseValue, convert)];
    const isOn = hasSides ? !isSame(model, off) && holds([model], on) : !!model;
    return checkable(own, isOn, ({ target: { checked } }) =>
      store(() => likeModel(checked ? on : off, model)),
    );
  }

  const value = converted(own.value === undefined ? 'on' : own.value, convert);
  // Another box of the group may have been written in this same event.
  return checkable(own, holds((model ?? []) as unknown[], value), ({ target: { checked } }) =>
    store(updateOf(model, (current) => toggled(current ?? model, value, checked))),
  );
}

export function bindRadio<Event, const Value, Result = never>(
  own: Own<Event> & { value: Value },
  model: unknown,
  write: (next: NoInfer<Update<Converted<Value, Result>>>) => unknown,
  convert?: (value: string) => Result,
): Bound<Event> {
  const value = converted(own.value, convert);
  return checkable(own, holds([model], value), () => write(() => likeModel(value, model) as never));
}

interface Choice<Value, Result, IsRadio> extends Reporting {
  value: Value;
  convert?: (value: string) => Result;
  isRadio?: IsRadio;
}

/**
 * Whether a component binds a boolean, and not a list or a choice. It does if it has no `value`, or if its model
 * is a boolean, unless it is a radio whose `value` is one too.
 */
const isLone = (model: unknown, { value, isRadio }: Choice<unknown, unknown, boolean>): boolean =>
  typeof model === 'boolean' || model === 'indeterminate'
    ? !isRadio || typeof likeModel(value, model) !== 'boolean'
    : value === undefined || (value === null && !isRadio);

/** The `checked` prop of a library's checkbox or radio that has a `value`. */
export function isChosen(model: unknown, choice: Choice<unknown, unknown, boolean>): boolean {
  if (isLone(model, choice)) return model === 'indeterminate' ? (model as never) : !!model;
  return holds(isCollection(model) ? model : [model], converted(choice.value, choice.convert));
}

type Chosen<Model, Value, IsRadio> = unknown extends Value
  ? never
  : [Extract<Model, readonly unknown[] | ReadonlySet<unknown>>] extends [never]
    ? boolean extends Model
      ? IsRadio extends true
        ? boolean
        : Toggled<Model, Value, boolean>
      : Value
    : Toggled<Model, Value, boolean>;

/** The change handler of such a component. */
export function onChoice<Model, const Value, Result = never, IsRadio extends boolean = false>(
  model: Model,
  write: (
    next: NoInfer<Update<Chosen<Model, Converted<Exclude<Value, undefined>, Result>, IsRadio>>>,
  ) => unknown,
  choice: Choice<Value, Result, IsRadio>,
): (...args: unknown[]) => void {
  const store = write as (next: Update<unknown>) => unknown;
  const value = converted(choice.value, choice.convert);
  return (...args) => {
    const report = readReport(args, { ...choice, prop: 'checked' });
    if (!report) return;
    const isOn = !!report.value;
    const isRadio = choice.isRadio || report.type === 'radio';
    if (isLone(model, choice)) store(() => report.value);
    else if (!isRadio && (isCollection(model) || model == null))
      store(updateOf(model, (current) => toggled(current ?? model, value, isOn)));
    else if (isOn) store(() => likeModel(value, model));
    else if (!isRadio)
      throw new TypeError(
        'x-model cannot untick a choice. Bind a checkbox with a value to an array, a Set or a boolean.',
      );
  };
}

/** The conversion of an input's text: its type decides before its modifiers. */
export const converterOf = (type: unknown, convert: Convert | undefined): Convert | undefined =>
  /^(number|range)$/i.test(String(type)) ? toNumber : convert;

/** Binds an input whose type is known only at run time. */
export function bindInput<Event, Model>(
  own: Own<Event> & Sides<unknown, unknown> & { type?: string | undefined; value?: unknown },
  model: Model,
  write: (next: NoInfer<Update<NonNullable<Model>>>) => unknown,
  { convert, isLazy }: { convert?: Convert; isLazy?: boolean } = {},
): Bound<Event> & { type?: string | undefined } {
  const { type, value, onChange } = own;
  const store = write as (next: unknown) => unknown;
  const convertValue = convert as (value: string) => unknown;
  switch (type?.toLowerCase()) {
    case 'checkbox':
      return { type, ...bindCheckbox(own, model, store, convertValue) };
    case 'radio':
      return { type, ...bindRadio({ ...own, value }, model, store, convertValue) };
    case 'file':
      throw new TypeError('x-model cannot bind a file input, whose value is read-only. Use onChange.');
    default: {
      const isDate = type === 'date' || type === 'datetime-local';
      if (isDate && isLazy && model instanceof Date)
        throw new TypeError(
          'x-model cannot wait with a Date in an input of a computed type. Write type="date".',
        );
      const writeText = (event: Event): unknown => {
        const { target } = event as Change;
        const next = converted(target.value, isDate ? dateReader(model) : converterOf(type, convert), target);
        return store(() => next);
      };
      return {
        type,
        value: isDate ? dateText(model, type) : ((model ?? '') as string),
        onChange: chain(!isLazy && writeText, onChange),
      };
    }
  }
}
