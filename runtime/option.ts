/** Works out whether a select's model can hold the value of an option. */

/** A select with `multiple` holds a list of values. */
type Held<Model> = Model extends readonly (infer Item)[] | ReadonlySet<infer Item> ? Item | Model : Model;

/** The members of `Value` that are sure not to fit. A plain `string` may well be one of a model's `'s' | 'm'`. Text takes the type of a model that is never missing. */
type Strays<Value, Model> = Value extends Model | null | undefined
  ? never
  : [Model, Value] extends [number, `${number}`] | [boolean, `${boolean}`]
    ? never
    : [Extract<Model, Value>] extends [never]
      ? Value
      : never;

/**
 * The type of `mark`. It is read from a property, because in a generic component TypeScript lets nothing be
 * assigned to a bare conditional type.
 */
type Verdict<Value, Model, Stray = Strays<Value, Held<Model>>> = (unknown extends Value
  ? { value: '@option' }
  : [Stray] extends [never]
    ? { value: '@option' }
    : { value: { option: Stray; model: Model } })['value'];

/**
 * Only code that is compiled for TypeScript to read calls this. If the value does not fit, `mark` is an error whose text
 * has both types, and that becomes the compiler's diagnostic.
 */
export function checkOption<const Value, Model>(
  value: Value,
  model: Model,
  mark: NoInfer<Verdict<Value, Model>>,
): string;
export function checkOption(value: unknown): unknown {
  return value;
}

/** React's types allow only text and numbers, but a bound select takes any value. */
export const optionValue = (value: unknown): string => value as string;
