import type { Demands, HandlerOf } from './handler.ts';

/** A component's props; `never` for a generic or overloaded function, whose props depend on the element. */
export type PropsOf<Type> = Type extends (props: infer Props) => infer Result
  ? ((props: Props) => Result) & Pick<Type, keyof Type> extends Type
    ? Props
    : never
  : Type extends new (props: infer Props, ...others: never) => unknown
    ? Props
    : never;

export type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** The value that a prop ends up with when `spreads` follow an attribute whose value is `own`. */
export function mergeProps<Spread extends { value: unknown }>(
  name: 'value',
  spreads: [Spread],
): Spread['value'];
export function mergeProps<Value = undefined>(name: string, spreads: unknown[], own?: Value): Value;
export function mergeProps(name: string, spreads: unknown[], own?: unknown): unknown {
  let value = own;
  for (const spread of spreads) {
    if (spread && {}.propertyIsEnumerable.call(spread, name))
      value = (spread as Record<string, unknown>)[name];
  }
  return value;
}

/** A spread without its `key`, which React wants passed apart from the props. */
export function withoutKey<Spread>(
  spread: Spread,
): Spread extends { key: unknown } ? Omit<Spread, 'key'> : Spread;
export function withoutKey(spread: unknown): unknown {
  if (!('key' in Object(spread))) return spread;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const { key, ...props } = spread as { key: unknown };
  return props;
}

/**
 * One handler that calls the given ones in order, and returns the last result.
 * `Value` still types the first parameter where a generic component leaves a later one open, and so all of `Args`.
 */
export function chain<
  Value,
  Args extends unknown[] = [Value, ...unknown[]],
  Result = void,
  First extends ((...args: never) => unknown) | null | undefined | false = never,
  Second extends ((...args: never) => unknown) | null | undefined | false = never,
>(
  first?: First | HandlerOf<Args>,
  second?: Second | HandlerOf<Args>,
  ...others: (HandlerOf<Args> | null | undefined | false)[]
): (...args: Demands<First, Args, Demands<Second, Args, Args | [Value, ...unknown[]] | unknown[]>>) => Result;
export function chain(
  ...handlers: (((...args: never) => unknown) | null | undefined | false)[]
): (...args: never) => unknown {
  return (...args) => {
    let result: unknown;
    for (const handler of handlers) if (handler) result = handler(...args);
    return result;
  };
}

/** An element's own handler, unless that is the setter which its model calls: it must not get the event as well. */
export const otherThan = <Own>(own: Own, setter: unknown): Own | undefined =>
  own === setter ? undefined : own;
