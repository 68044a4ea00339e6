/**
 * The types of helpers that wrap event handlers. `Args` is inferred from the prop, and types an inline handler. On an
 * overloaded component it comes from the first overload, which may not be the one that is chosen. So a handler that
 * does not fit `Args` is no error in the call: the result takes on its parameters, and the prop has the last word.
 * The helpers spell out their constraint on a handler, as an alias would show in error messages.
 */
export type HandlerOf<Args extends unknown[]> = NoInfer<(...args: Args) => unknown>;

/** The parameters of a handler that does not fit `Args`; else `Otherwise`. */
export type Demands<Own, Args extends unknown[], Otherwise extends unknown[] = Args | unknown[]> = [
  Own,
] extends [((...args: Args) => unknown) | null | undefined | false]
  ? Otherwise
  : Own extends (...args: infer Parameters) => unknown
    ? Parameters
    : never;
