/** The props of inputs whose model is more than their text. */
import { type Convert, type Converted, converted, isSame, toNumber } from './convert.ts';
import { keepInput } from './fields.ts';
import { idOf, isAlike } from './match.ts';
import { chain } from './props.ts';
import { type Ref, withRef } from './ref.ts';
import { markAs } from './rivals.ts';
import type { Update } from './state.ts';

type Change = { target: { value: string; checked: boolean } };

interface Own<Event> {
  onChange?: ((event: Event) => unknown) | null | undefined | false;
  /** Left out by code that sets the element's ref itself. */
  ref?: Ref<HTMLInputElement>;
}

interface Bound<Event> {
  checked?: boolean;
  value?: string;
  onChange: (event: Event) => void;
  ref?: (field: HTMLInputElement | null) => void;
}

/** What a lone checkbox writes in place of `true` and `false`. */
interface Sides<On, Off> {
  trueValue?: On;
  falseValue?: Off;
}

/** What a checkbox writes: one of its two sides, or its model's collection with the value in it. */
type Toggled<Model, Value, Side> = [Extract<Model, readonly unknown[] | ReadonlySet<unknown>>] extends [never]
  ? Side
  : Model extends readonly (infer Item)[]
    ? (Item | Value)[]
    : Model extends ReadonlySet<infer Item>
      ? Set<Item | Value>
      : Side;

/** React warns of `null`, NaN and functions, and throws for an object with no prototype. */
function domValue(value: unknown): string {
  const text = value == null || typeof value === 'function' || !Object(value).toString ? '' : String(value);
  return /^(\[object \w+])?$/.test(text) ? (idOf(value) ?? text) : text;
}

type Match = 'exact' | 'alike' | undefined;

const matchOf = (items: unknown[], value: unknown): Match =>
  items.includes(value) ? 'exact' : items.some((item) => isAlike(item, value)) ? 'alike' : undefined;

function choice<Event>(
  own: Own<Event> & { value?: unknown },
  model: unknown,
  match: Match,
  write: (event: Change) => unknown,
): Bound<Event> {
  const bound: Bound<Event> = {
    checked: !!match,
    onChange: chain(write as (event: Event) => unknown, own.onChange),
  };
  // Without a value of its own the input must keep the DOM's default.
  if (own.value !== undefined) bound.value = domValue(own.value);
  // A function from a spread must not be called again on every render.
  const mayHaveRival = match && own.value !== undefined && typeof own.ref !== 'function';
  if ('ref' in own) bound.ref = withRef(mayHaveRival ? markAs(match, model) : keepInput, own.ref);
  return bound;
}

export function bindCheckbox<
  Event,
  Model,
  const Value = string,
  Result = never,
  const On = true,
  const Off = false,
>(
  own: Own<Event> & Sides<On, Off> & { value?: Value | undefined },
  model: Model,
  write: (
    next: NoInfer<Toggled<Model, Converted<Value, Result>, Converted<On | Off, Result>>>,
    update?: Update,
  ) => unknown,
  convert?: (value: string) => Result,
): Bound<Event> {
  const store = write as (next: unknown, update?: (current: unknown) => unknown) => unknown;
  const isSet = model instanceof Set;
  if (!isSet && !Array.isArray(model)) {
    const { trueValue, falseValue } = { trueValue: true, falseValue: false, ...own };
    const [on, off] = [converted(trueValue, convert), converted(falseValue, convert)];
    const hasSides = 'trueValue' in own || 'falseValue' in own;
    const isOn = hasSides ? !isSame(model, off) && matchOf([model], on) : model;
    return choice(own, model, isOn ? 'exact' : undefined, ({ target }) => store(target.checked ? on : off));
  }

  const value = converted(own.value === undefined ? 'on' : own.value, convert);
  return choice(own, model, matchOf([...model], value), ({ target: { checked } }) => {
    // Another box of the group may have been written in this same event.
    function toggle(current: unknown): unknown {
      const items = [...((current ?? model) as Iterable<unknown>)];
      const isOurs = checked || items.includes(value) ? isSame : isAlike;
      const others = items.filter((item) => !isOurs(item, value));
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
  return choice(own, model, matchOf([model], value), () => write(value as never));
}

/** The conversion of an input's text: its type decides before its modifiers. */
export const converterOf = (type: unknown, convert: Convert | undefined): Convert | undefined =>
  /^(number|range)$/i.test(String(type)) ? toNumber : convert;

/** Binds an input whose type is known only at run time. */
export function bindInput<Event, Model>(
  own: Own<Event> & Sides<unknown, unknown> & { type?: string | undefined; value?: unknown },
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
      return { type, ...bindRadio({ ...own, value }, model, store, convertValue) };
    case 'file':
      throw new TypeError('x-model cannot bind a file input, whose value is read-only. Use onChange.');
    default: {
      const writeText = (event: Event): unknown =>
        store(converted((event as Change).target.value, converterOf(type, convert)));
      const ref = 'ref' in own && { ref: withRef<HTMLInputElement>(keepInput, own.ref) };
      return {
        type,
        ...ref,
        value: (model ?? '') as string,
        onChange: chain(!isLazy && writeText, onChange),
      };
    }
  }
}
