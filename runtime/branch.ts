/** The content of a tag's branch, which may be given as a function. */
export function renderBranch<Content>(
  content: Content,
): Content extends () => infer Result ? Result : Content;
export function renderBranch(content: unknown): unknown {
  return typeof content === 'function' ? content() : content;
}

/** A strict match with any item, so `NaN` matches nothing. */
export const isOneOf = (value: unknown, list: Iterable<unknown>): boolean => [...list].indexOf(value) >= 0;

/** The end of a `<Switch exhaustive>`. TypeScript has narrowed the value to those that have no case. */
export function missingCase(value: never): never {
  throw new TypeError(
    `This <Switch exhaustive> has no <Case> for ${typeof value === 'string' ? `"${value}"` : String(value)}.`,
  );
}

/** Stands for the test of the last case, so that coverage tools find no branch for the error. */
export function lastCase(isMatch: boolean, value: unknown): asserts isMatch {
  if (!isMatch) missingCase(value as never);
}

export const orElse = <Value, Fallback>(value: Value, fallback: Fallback): NonNullable<Value> | Fallback =>
  value ?? fallback;

/** A dependency of x-memo_auto that counts unless it is a handler. A prop such as `onColor` holds none. */
export const unlessFunction = (value: unknown): unknown => typeof value === 'function' || value;

/** React Compiler gives up on a component that hands a helper a function which reads a ref. It does not look through this. */
export const now = <Value>(read: () => Value): Value => read();
