/** Works out from a component's props whether a plain x-model can bind it, and if not, how the model must be spelled. */

/** The props of a generic component are those of its constraints. */
type LooseProps<Type> = Type extends (props: infer Props, ...others: never) => unknown
  ? Props
  : Type extends new (props: infer Props, ...others: never) => unknown
    ? Props
    : unknown;

/** An `onChange` that a component has only because it takes all the props of a `button` or a `div`. */
type IsInherited<Handler> = Handler extends (event: infer Event) => unknown
  ? Event extends { nativeEvent: unknown; currentTarget: infer Target }
    ? Target extends { selectionStart: unknown } | { selectedIndex: unknown }
      ? false
      : Target extends { tabIndex: number }
        ? true
        : false
    : false
  : false;

type Flag = 'checked' | 'isChecked' | 'isSelected';
type HasFlag<Props> = [Flag & keyof Props] extends [never] ? false : true;

type TakesValue<Props, Model> = Props extends { value?: infer Value; onChange?: infer Handler }
  ? 'value' | 'onChange' extends keyof Props
    ? true extends IsInherited<Handler>
      ? false
      : // A wrapper of `<input>` has both props, but its `value` holds no boolean.
        [unknown extends Model ? string : Model, true] extends [boolean, HasFlag<Props>]
        ? [NonNullable<Value>] extends [boolean]
          ? true
          : false
        : true
    : false
  : false;

/** `Spelling`, if the component has both props and the model fits. */
type IfBound<Props, Model, Prop, Event, Spelling> = Prop extends keyof Props
  ? Event extends keyof Props
    ? [Extract<Model, Props[Prop]> | Extract<NonNullable<Props[Prop]>, Model>] extends [never]
      ? never
      : Spelling
    : never
  : never;

// Every DOM element has the handlers that are left out.
type ByName<
  Props,
  Model,
  Event = Exclude<keyof Props, `on${'' | 'Duration' | 'Rate' | 'Volume'}Change`>,
> = Event extends `on${infer Name}Change`
  ? | IfBound<Props, Model, Uncapitalize<Name>, Event, `:${Uncapitalize<Name>}`>
    | IfBound<Props, Model, `is${Name}`, Event, `:is${Name}_${Event}`>
  : Event extends `set${infer Name}`
    ? IfBound<Props, Model, Uncapitalize<Name>, Event, `:${Uncapitalize<Name>}_${Event}`>
    : never;

/** The `onSelect` of an input is about its text. */
type IsUnrelated<Event, Handler> = Event extends 'onSelect'
  ? Handler extends (event: infer First) => unknown
    ? First extends { nativeEvent: unknown }
      ? true
      : false
    : false
  : IsInherited<Handler>;

type ByEvent<Props, Model, Prop extends string, Event extends string> = Prop extends unknown
  ? Event extends keyof Props
    ? true extends IsUnrelated<Event, Props[Event]>
      ? never
      : IfBound<Props, Model, Prop, Event, Prop extends 'value' ? `_${Event}` : `:${Prop}_${Event}`>
    : never
  : never;

type Or<First, Second> = [First] extends [never] ? Second : First;

type Chosen = Flag | 'selected' | 'activeKey' | 'current' | 'page';
type Shown = 'open' | 'isOpen' | 'opened' | 'show' | 'visible';
type Closing = `${'on' | 'handle'}${'Close' | 'Cancel' | 'Hide' | 'Dismiss' | 'RequestClose'}` | 'close';

type Spellings<Props, Model> = Or<
  ByName<Props, Model>,
  | ByEvent<Props, Model, Chosen, 'onChange' | 'onSelect'>
  | ByEvent<Props, Model, Shown, Closing>
  | ByEvent<Props, Model, 'value', 'onChangeText' | 'onSelect'>
>;

/** Those of the spellings that bind the named prop, or its `is…` form. */
type SpellingsOf<Props, Model, Prop extends string> = Extract<
  | ByName<Props, Model>
  | ByEvent<Props, Model, Prop, Prop extends Shown ? Closing : 'onChange' | 'onSelect'>
  | ByEvent<Props, Model, `is${Capitalize<Prop>}` & Shown, Closing>,
  `:${Prop | `is${Capitalize<Prop>}`}_${string}`
>;

type TakesNamed<Props, Prop extends string> = Prop | `on${Capitalize<Prop>}Change` extends keyof Props
  ? true
  : false;

/**
 * The type of `isBound`. It is read from a property, because in a generic component TypeScript lets nothing be
 * assigned to a bare conditional type.
 */
type Verdict<Props, Model, Prop extends string> = (unknown extends Props
  ? { value: true }
  : string extends keyof Props
    ? { value: true }
    : true extends (Prop extends '' ? TakesValue<Props, Model> : TakesNamed<Props, Prop>)
      ? { value: true }
      : {
          value: Or<
            `@model-convention ${(Prop extends '' ? Spellings<Props, Model> : SpellingsOf<Props, Model, Prop>) & string}`,
            true
          >;
        })['value'];

/**
 * Only code that is compiled for TypeScript to read calls this. If the component has another convention, `isBound` is
 * an error whose text names it, and that becomes the compiler's diagnostic.
 */
export function checkModel<const Model, Type, Prop extends string = ''>(
  model: Model,
  component: Type,
  isBound: NoInfer<Verdict<LooseProps<Type>, NonNullable<Model>, Prop>>,
  named?: Prop,
): Model;
export function checkModel(model: unknown): unknown {
  return model;
}
