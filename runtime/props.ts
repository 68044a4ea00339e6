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
export function chain(...handlers: Handler[]): Handler {
  function chained(...args: unknown[]): unknown {
    const parts = partsOf(chained);
    let result: unknown;
    for (const isFirst of [true, undefined])
      for (const part of parts) if (part && part.isFirst === isFirst) result = part(...(args as never));
    return result;
  }
  chained.parts = handlers;
  return chained;
}

type Handler =
  (((...args: never) => unknown) & { parts?: Handler[]; isFirst?: true }) | null | undefined | false;

const partsOf = (handler: Handler): Handler[] => (handler && handler.parts?.flatMap(partsOf)) || [handler];

/** An element's own handlers, less any function that its model calls: that must not get the event as well. */
export const otherThan = <Own>(own: Own, ...setters: unknown[]): Own | undefined =>
  own &&
  (chain(...(partsOf(own as Handler).map((part) => !setters.includes(part) && part) as [never])) as Own);

/** Has a spread's handler run before the model's. It may write the same state, and the model's value must stand. */
export function runFirst<Own>(own: Own): Own {
  const [first, ...others] = partsOf(own as Handler);
  const early = first && Object.assign((...args: never) => first(...args), { isFirst: true });
  return chain(...([early, ...others] as unknown as [never])) as Own;
}
