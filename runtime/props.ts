/** The value that a prop ends up with when `spreads` follow an attribute whose value is `own`. */
export function mergeProps<Value = undefined>(name: string, spreads: unknown[], own?: Value): Value {
  let value = own;
  for (const spread of spreads) {
    if (spread && {}.propertyIsEnumerable.call(spread, name)) value = (spread as Record<string, Value>)[name];
  }
  return value as Value;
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

/** One handler that calls the given ones in order, and returns the last result. */
export function chain<Args extends unknown[], Result = void>(
  ...handlers: (((...args: Args) => unknown) | null | undefined | false)[]
): (...args: Args) => Result {
  return (...args) => {
    let result: unknown;
    for (const handler of handlers) if (handler) result = handler(...args);
    return result as Result;
  };
}
