/** The props of inputs whose model is more than their text. */
import { type Convert, type Converted, converted, isSame, toNumber } from './convert.ts';
import { chain } from './props.ts';
import type { Update } from './state.ts';

type Change = { target: { value: string; checked: boolean } };

interface Own<Event> {
  onChange?: ((event: Event) => unknown) | null | undefined | false;
}

interface Bound<Event> {
  checked?: boolean;
  value?: string;
  onChange: (event: Event) => void;
}

/** What a checkbox writes: a boolean, or its model's collection with the value in it. */
type Toggled<Model, Value> = [Extract<Model, readonly unknown[] | ReadonlySet<unknown>>] extends [never]
  ? boolean
  : Model extends readonly (infer Item)[]
    ? (Item | Value)[]
    : Model extends ReadonlySet<infer Item>
      ? Set<Item | Value>
      : boolean;

/** React warns of `null`, NaN and functions, and throws for an object with no prototype. */
const domValue = (value: unknown): string =>
  value == null || typeof value === 'function' || !Object(value).toString ? '' : String(value);

function choice<Event>(
  own: Own<Event> & { value?: unknown },
  checked: boolean,
  write: (event: Change) => unknown,
): Bound<Event> {
  const onChange = chain(write as (event: Event) => unknown, own.onChange);
  // Without a value of its own the input must keep the DOM's default.
  return own.value === undefined ? { checked, onChange } : { checked, onChange, value: domValue(own.value) };
}

export function bindCheckbox<Event, Model, const Value = string, Result = never>(
  own: Own<Event> & { value?: Value | undefined },
  model: Model,
  write: (next: NoInfer<Toggled<Model, Converted<Value, Result>>>, update?: Update) => unknown,
  convert?: (value: string) => Result,
): Bound<Event> {
  const store = write as (next: unknown, update?: (current: unknown) => unknown) => unknown;
  const isSet = model instanceof Set;
  if (!isSet && !Array.isArray(model)) return choice(own, !!model, ({ target }) => store(target.checked));

  const value = converted(own.value === undefined ? 'on' : own.value, convert);
  return choice(own, [...model].includes(value), ({ target: { checked } }) => {
    // Another box of the group may have been written in this same event.
    function toggle(current: unknown): unknown {
      const others = [...((current ?? model) as Iterable<unknown>)].filter((item) => !isSame(item, value));
      const next = checked ? [...others, value] : others;
      return isSet ? new Set(next) : next;
    }
    store(toggle(model), toggle);
  });
}

export function bindRadio<Event, const Value, Result = never>(
  own: Own<Event> & { value: Value },
  model: unknown,
  write: (next: NoInfer<Converted<Value, Result>>) => unknown,
  convert?: (value: string) => Result,
): Bound<Event> {
  const value = converted(own.value, convert);
  return choice(own, isSame(model, value), () => write(value as never));
}

/** The conversion of an input's text: its type decides before its modifiers. */
export const converterOf = (type: unknown, convert: Convert | undefined): Convert | undefined =>
  /^(number|range)$/i.test(String(type)) ? toNumber : convert;

/** Binds an input whose type is known only at run time. */
export function bindInput<Event, Model>(
  own: Own<Event> & { type?: string | undefined; value?: unknown },
  model: Model,
  write: (next: NoInfer<NonNullable<Model>>, update?: Update) => unknown,
  { convert, isLazy }: { convert?: Convert; isLazy?: boolean } = {},
): Bound<Event> & { type?: string | undefined } {
  const { type, value, onChange } = own;
  const store = write as (next: unknown) => unknown;
  const convertValue = convert as (value: string) => unknown;
  switch (type?.toLowerCase()) {
    case 'checkbox':
      return { type, ...bindCheckbox(own, model, store, convertValue) };
    case 'radio':
      return { type, ...bindRadio({ value, onChange }, model, store, convertValue) };
    case 'file':
      throw new TypeError('x-model cannot bind a file input, whose value is read-only. Use onChange.');
    default: {
      const writeText = (event: Event): unknown =>
        store(converted((event as Change).target.value, converterOf(type, convert)));
      return { type, value: (model ?? '') as string, onChange: chain(!isLazy && writeText, onChange) };
    }
  }
}
