export type Convert = (value: never) => unknown;

/** A value after a conversion that makes `Result` of text; `never` stands for no conversion. */
export type Converted<Value, Result> = [Result] extends [never]
  ? Value
  : Value extends `${number}`
    ? NonNullable<Result>
    : Value extends string
      ? Result
      : Value;

/** The number that a text spells, or `null`. A component's other values pass as they are. */
export function toNumber<Value>(value: Value): Value extends string ? number | null : Value;
// A helper that is handed the function infers from its last signature.
export function toNumber(text: string): number | null;
export function toNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value.trim() !== '' && Number.isFinite(+value) ? +value : null;
}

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

export const converted = (value: unknown, convert: Convert | undefined): unknown =>
  convert ? convert(value as never) : value;

export const isSame = (a: unknown, b: unknown): boolean => [a].includes(b);
