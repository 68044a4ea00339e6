/** `field` is the element that the value was typed into, if that is known. */
export type Convert = (value: never, field?: never) => unknown;

/** A value after a conversion that makes `Result` of text; `never` stands for no conversion. */
export type Converted<Value, Result> = [Result] extends [never]
  ? Value
  : Value extends `${number}`
    ? NonNullable<Result>
    : Value extends string
      ? Result
      : Value;

/** The number that a text spells, or `null`. A component's other values pass as they are. */
export function toNumber<Value>(value: Value, field?: object): Value extends string ? number | null : Value;
// When this function is passed as a value, TypeScript uses its last overload. So the usual case comes last.
export function toNumber(text: string, field?: object): number | null;
export function toNumber(value: unknown, field?: Partial<Element>): unknown {
  if (typeof value !== 'string') return value;
  // NFKC turns full-width digits into plain ones. It would also turn "10²" into "102", so only full-width characters go
  // through it.
  let text = value
    .trim()
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace('−', '-');
  if (text.includes(',') && hasDecimalComma(field)) text = text.replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text) ? +text : null;
}

/** React Native has no `lang`, and its number pad follows the device. */
function hasDecimalComma(field: Partial<Element> | undefined): boolean {
  const lang = field?.closest?.('[lang]')?.getAttribute('lang') || undefined;
  try {
    return (
      (!!lang || globalThis.navigator?.product === 'ReactNative') && (1.5).toLocaleString(lang).includes(',')
    );
  } catch {
    // `toLocaleString` throws if `lang` is not a valid language tag.
    return false;
  }
}

/** For `_required`: an empty field writes nothing. */
export const unlessEmpty = <Value>(
  value: Value,
  write: (value: NoInfer<NonNullable<Value>>) => unknown,
): unknown => value == null || write(value);

export function trimText<Value>(value: Value): Value extends string ? string : Value;
export function trimText(text: string): string;
export function trimText(value: unknown): unknown {
  return typeof value === 'string' ? value.trim() : value;
}

/**
 * A converted model as a component's value. The component gets the typed text or the model by turns, so the type
 * fits whichever it declares.
 */
export const fieldValue = <Shown = string>(model: unknown): NonNullable<Shown> => (model ?? '') as never;

export const converted = (value: unknown, convert: Convert | undefined, field?: object): unknown =>
  convert ? convert(value as never, field as never) : value;

export const isSame = (a: unknown, b: unknown): boolean => [a].includes(b);
