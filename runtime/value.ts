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

/** A real event, or the bare `{ target }` that form libraries send; not data that happens to have a `target`. */
function isChangeEvent(argument: unknown, prop: string): argument is { target: Record<string, unknown> } {
  const event = Object(argument) as { target?: { nodeType?: number } };
  const { target } = event;
  if (typeof target !== 'object' || !target) return false;
  if ('preventDefault' in event || 'nativeEvent' in event) return true;
  return (
    prop in target &&
    (!!target.nodeType || Object.keys(event).every((key) => /^(target|currentTarget|type)$/.test(key)))
  );
}

/** The new value in the arguments of a component's change handler. */
export function resolveValue<Argument, Prop extends string = 'value'>(
  args: ArrayLike<Argument>,
  prop?: Prop,
): Reported<Argument, Prop>;
export function resolveValue(args: ArrayLike<unknown>, prop = 'value'): unknown {
  const first = args[0];
  return isChangeEvent(first, prop) ? first.target[prop] : first;
}

/** A change handler for a component, which hands the new value to `write`. The prop decides `Argument`. */
export function onValue<Argument = never, Prop extends string = 'value'>(
  write: (value: NoInfer<Reported<Argument, Prop>>) => unknown,
  prop?: Prop,
): (...args: [Argument, ...unknown[]] | unknown[]) => void;
export function onValue(write: (value: unknown) => unknown, prop?: string): (argument: unknown) => void {
  return (argument) => void write(resolveValue([argument], prop));
}
