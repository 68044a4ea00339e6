/** The change handlers of components. */
import type { Binding } from './cell.ts';
import { isChangeEvent, readReport, type Report, type Update, updateOf, valueOf } from './change.ts';
import type { Convert, Converted } from './convert.ts';
import { idOf } from './match.ts';
import { isSameRecord } from './record.ts';

/**
 * The value that a component reports with an argument of this type. For a type parameter TypeScript joins all the
 * branches, so those of events must come to `never` there: they index `Target`, and infer no value.
 * A checkbox can be given `'indeterminate'`, but no click makes it so.
 */
export type Reported<Argument, Prop extends string = 'value'> = Argument extends { target: infer Target }
  ? Argument extends { preventDefault: unknown } | { nativeEvent: unknown }
    ? Target[Prop & keyof Target]
    : keyof Argument extends 'target' | 'currentTarget' | 'type'
      ? Prop extends keyof Target
        ? Target[Prop & keyof Target]
        : Argument
      : Argument
  : Prop extends 'checked'
    ? Exclude<Argument, 'indeterminate'>
    : Argument;

/** The new value in the arguments of a component's change handler. */
export function resolveValue<Argument, Prop extends string = 'value'>(
  args: ArrayLike<Argument>,
  prop?: Prop,
): Reported<Argument, Prop>;
export function resolveValue(args: ArrayLike<unknown>, prop = 'value'): unknown {
  const first = args[0];
  return isChangeEvent(first, prop) ? first.target[prop] : first;
}

/** A function that a component reports is an updater, and a wrapped `select` gives values of the model's own type. */
type Stored<Argument, Prop extends string, Model> = Argument extends (old: never) => unknown
  ? Extract<Model, Argument>
  : Argument extends { target: { selectedIndex: number } }
    ? NonNullable<Model>
    : Reported<Argument, Prop>;

/** A wrapped number input gives a number, unless the model can hold only text. */
type Numeric<Value, Model, IsNumeric> = IsNumeric extends true
  ? Value extends string
    ? [Model] extends [string]
      ? Value
      : number | null
    : Value
  : Value;

type Handler<Argument> = (...args: [Argument, ...unknown[]] | unknown[]) => void;

interface Settings<Prop, Result, IsNumeric> {
  prop?: Prop;
  convert?: (text: string) => Result;
  /** The compiler has seen that the component is a number input. This is only for the types. */
  isNumeric?: IsNumeric;
  keepsText?: boolean;
  /** The model is an inline pair, which knows only the value that was rendered. */
  isPair?: boolean;
}

/** A change handler for a component, which hands `write` the way to the new value. The prop decides `Argument`. */
export function onValue<
  Model,
  Argument = never,
  Prop extends string = 'value',
  Result = never,
  IsNumeric extends boolean = false,
>(
  model: Model,
  write: (
    next: NoInfer<Update<Numeric<Converted<Stored<Argument, Prop, Model>, Result>, Model, IsNumeric>>>,
  ) => unknown,
  settings?: Settings<Prop, Result, IsNumeric>,
): Handler<Argument>;
export function onValue(
  model: unknown,
  write: (next: Update<unknown>) => unknown,
  settings: Settings<string, unknown, boolean> = {},
): Handler<unknown> {
  const handler: Binding = (...args) => {
    const report = readReport(args, settings);
    if (report) write(updateFor(report, model, settings.convert));
  };
  if (!settings.isPair) handler.model = model;
  return handler as Handler<unknown>;
}

/** As `onValue`, for a value that the handler has taken out of its arguments itself. */
export function writeValue<Value, Model, Prop extends string = 'value', Result = never>(
  value: Value,
  model: Model,
  write: (
    next: NoInfer<
      Update<Converted<Prop extends 'checked' ? Exclude<Value, 'indeterminate'> : Value, Result>>
    >,
  ) => unknown,
  settings?: Settings<Prop, Result, boolean>,
): void {
  write(updateFor({ value }, model, settings?.convert) as never);
}

const updateFor = (report: Report, model: unknown, convert: Convert | undefined): Update<unknown> =>
  updateOf(model, (now) => unlessStale(model, now, valueOf(report, now, convert)));

/** The props that show a boolean model on a component that may be a wrapper of a checkbox. */
export const asChecked = (model: unknown): object | null =>
  typeof model === 'boolean' ? { checked: model } : null;

/**
 * For a late write, when the model is now another record than the one shown. A value that is a third record is a
 * choice, and is stored. An edit of either of the two is dropped.
 */
function unlessStale(shown: unknown, now: unknown, next: unknown): unknown {
  const isEdit = next !== shown && idOf(next) !== undefined && [shown, now].map(idOf).includes(idOf(next));
  return isEdit && !isSameRecord(shown, now) ? now : next;
}
