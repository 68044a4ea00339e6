import type { KeysOf } from './props.ts';

type Key = PropertyKey;

/**
 * The type at the end of a path. It comes out of a box, because TypeScript lets nothing be assigned to a conditional
 * type over a type parameter, but checks a property of one against the parameter's constraint.
 */
export type ValueAt<Root, Path> = BoxAt<Root, Path>['value'];

type BoxAt<Root, Path> = Path extends readonly [infer Step, ...infer Rest]
  ? BoxBelow<Root, Step, Rest, Root>
  : { value: Root };

/**
 * Members of a union that lack the step drop out: the element may stand where they are ruled out.
 * If all lack it, reading the path is the one error.
 */
type BoxBelow<Parent, Step, Rest, Union> = Parent extends null | undefined
  ? never
  : unknown extends Parent
    ? { value: unknown }
    : Step extends keyof Parent
      ? BoxAt<Parent[Step], Rest>
      : [Step, Parent] extends [number, Iterable<infer Item>]
        ? BoxAt<Item, Rest>
        : Respelled<Step> extends infer Other extends keyof Parent
          ? BoxAt<Parent[Other], Rest>
          : Step extends KeysOf<Union>
            ? never
            : { value: unknown };

/** `1` and `"1"` are one property. */
type Respelled<Step> = Step extends number ? `${Step}` : Step extends `${infer N extends number}` ? N : Step;

/** Makes the new value from the one that the state has by then. Only helpers make one, so its types are left open. */
export type Update = ((current: unknown) => never) | undefined;

/** A step of a path that leads to a loop's row. */
export interface RowStep {
  /**
   * Calls `write` with the row's present key, unless the row is gone. `isReplaced` says that the path ends here, so
   * the new row is the user's value and no copy of ours.
   */
  writeRow(list: unknown, write: (key: Key) => unknown, isReplaced: boolean): unknown;
  /** Whether this is the row that `earlier` led to in an earlier render. */
  continues(earlier: RowStep): boolean;
}

export const isRowStep = (step: unknown): step is RowStep => !!(step as RowStep | undefined)?.writeRow;

/** A larger number under a missing parent is more likely an id than a position. */
const MAX_FIRST_INDEX = 1000;

/** Keeps `byId[7]` from making an array where `byId` is missing. */
export const asName = <Id>(id: Id): Id => (typeof id === 'number' ? `${id}` : id) as Id;

/** Whether instances of this class, or of one that it extends, use private fields, also as compilers lower them. */
const hasPrivateFields = (type: unknown): boolean =>
  typeof type === 'function' &&
  (/\.#[\w$]|private_?(field_?)?get/i.test(`${type}`) || hasPrivateFields(Object.getPrototypeOf(type)));

function copyOf(source: object): object {
  const prototype = Object.getPrototypeOf(source);
  // A copy would lack what a built-in class such as Date keeps inside, too.
  const type = prototype && Object.getPrototypeOf(prototype) && prototype.constructor;
  if (type && type !== Object && (hasPrivateFields(type) || /\[native code]\s*}$/.test(type))) {
    throw new TypeError(
      `x-model cannot copy an instance of ${type.name}, as it has private state. Use x-model={[value, onChange]}.`,
    );
  }
  return Object.setPrototypeOf({ ...source }, prototype);
}

type Change = (current: unknown) => unknown;

/** A copy of `parent` with the end of the path changed. If the path leads through a row that is gone, `parent` itself. */
function copyWith(parent: unknown, path: readonly (Key | RowStep)[], change: Change): unknown {
  if (path.length === 0) return change(parent);
  const [key, ...rest] = path as [Key | RowStep, ...Key[]];
  if (isRowStep(key))
    return key.writeRow(parent, (found) => copyWith(parent, [found, ...rest], change), rest.length === 0);
  const isIndex = typeof key === 'number';
  const source = (parent ?? (isIndex && key >= 0 && key < MAX_FIRST_INDEX ? [] : {})) as Record<Key, unknown>;

  // A loop numbers the entries of a Map or a Set.
  if (source instanceof Map || source instanceof Set) {
    if (!isIndex) throw new TypeError('x-model cannot write a property of a Map or a Set.');
    const entries = [...source];
    const changed = copyWith(entries, path, change);
    return changed === entries
      ? parent
      : new (source.constructor as new (entries: unknown) => unknown)(changed);
  }
  const isList = Array.isArray(source) || ArrayBuffer.isView(source);
  if (typeof source !== 'object') throw new TypeError(`x-model cannot write a part of a ${typeof source}.`);
  // The row of such a loop has no property to be written to.
  if (!isList && isIndex && Symbol.iterator in source && !(key in source)) {
    throw new TypeError('x-model cannot write an item of this iterable. Use x-model={[value, onChange]}.');
  }

  const child = key === '__proto__' && !{}.hasOwnProperty.call(source, key) ? undefined : source[key];
  const value = copyWith(child, rest, change);
  if (rest.length > 0 && value === child) return parent;
  const copy = isList ? (source as unknown as unknown[]).slice() : copyOf(source);
  // Assignment would call setters, that of __proto__ among them.
  return Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A copy of `root` with `value` at `path`. Only what lies along the path is copied. `update` wins over `value`. */
export function setIn<Root, const Path extends readonly Key[]>(
  root: Root,
  path: Path,
  value: ValueAt<Root, Path>,
  update?: Update,
): Root {
  return copyWith(root, path, update ?? (() => value)) as Root;
}

export type SetState<State> = (action: State | ((previous: State) => State)) => void;

/** Writes below a `useState` value. The updater form lets several writes in one event all land. */
export function setStateIn<State, const Path extends readonly Key[]>(
  setState: (action: State | ((previous: State) => State)) => void,
  path: Path,
  value: ValueAt<State, Path>,
  update?: Update,
): void {
  setState((previous) => setIn(previous, path, value, update));
}

/** Writes below the `state` of a class component. */
export function setClassStateIn<State, const Path extends readonly Key[]>(
  component: { state: State; setState(update: never): void },
  path: Path,
  value: ValueAt<State, Path>,
  update?: Update,
): void {
  component.setState(((previous: State) => setIn(previous, path, value, update)) as never);
}

/**
 * Gives a setter that takes only values the updater form of `useState`. Until the event is over, each write builds on
 * the one before. After that the value is trusted again, as the setter may have refused a write.
 */
export function updaterOf<State>(
  read: () => State,
  set: (next: NoInfer<NonNullable<State>>) => unknown,
): SetState<State> {
  let written: [State] | undefined;
  return (update) => {
    const [previous] = written ?? [read()];
    const next = (update as (previous: State) => NonNullable<State>)(previous);
    if (next === previous) return;
    written = [next];
    void Promise.resolve().then(() => (written = undefined));
    set(next);
  };
}
