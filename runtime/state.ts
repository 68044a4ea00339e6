/** Writes one value deep inside immutable state, by copying what lies along its path. */
import type { Update } from './change.ts';
import type { KeysOf } from './props.ts';
import { isSameRecord, lineageOf, lineages, placeIn } from './record.ts';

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

/** A step of a path that leads to a loop's row. */
export interface RowStep {
  /**
   * Calls `write` with the row's present key and the row as it was shown, unless the row is gone. `isReplaced` says that
   * the path ends here, so the new row is the user's value and no copy of ours.
   */
  writeRow(list: unknown, write: (key: Key, shown: unknown) => unknown, isReplaced: boolean): unknown;
  /** Whether this is the row that `earlier` led to in an earlier render. */
  continues(earlier: RowStep): boolean;
}

export const isRowStep = (step: unknown): step is RowStep => !!(step as RowStep | undefined)?.writeRow;

/**
 * Turns an id into text. A missing parent is made as an array if its key is a number, which would be wrong for
 * `byId[7]`.
 */
export const asName = <Id>(id: Id): Id => (typeof id === 'number' ? `${id}` : id) as Id;

/** Nothing lists an object's private fields, so only the code of its class shows that it has some. */
const hasPrivateFields = (type: unknown): boolean =>
  typeof type === 'function' &&
  (`${type}`.includes('this.#') || hasPrivateFields(Object.getPrototypeOf(type)));

function copyOf(source: object): object {
  const prototype = Object.getPrototypeOf(source);
  const type = prototype && Object.getPrototypeOf(prototype) && prototype.constructor;
  // A built-in class such as Date keeps its state inside too.
  if (type && (hasPrivateFields(type) || {}.toString.call(source) !== '[object Object]')) {
    throw new TypeError(
      `x-model cannot copy an instance of ${type.name}, as it has private state. Use x-model={[value, onChange]}.`,
    );
  }
  return Object.setPrototypeOf({ ...source }, prototype);
}

export type Change = (current: unknown) => unknown;

/** What every object inherits, such as `constructor`, is no part of the state. */
const childOf = (parent: unknown, key: Key): unknown =>
  key in {} && !{}.hasOwnProperty.call(parent ?? {}, key)
    ? undefined
    : (parent as Record<Key, unknown> | undefined)?.[key];

/** A copy of `parent` with one child changed. If the change lies deeper and has been dropped, `parent` itself. */
function copyWith(parent: unknown, key: Key, isLast: boolean, change: Change): unknown {
  const isIndex = typeof key === 'number';
  const source = (parent ?? (isIndex ? [] : {})) as object;

  // x-for gives the entries of a Map or a Set an index, so the key here is a position.
  if (source instanceof Map || source instanceof Set) {
    if (!isIndex) throw new TypeError('x-model cannot write a property of a Map or a Set.');
    const entries = [...source];
    const changed = copyWith(entries, key, isLast, change);
    if (changed === entries) return parent;
    const copy = new (source.constructor as new (entries: unknown) => Set<unknown>)(changed);
    // The collection loses an entry if the write makes it equal to another, and then the others have moved.
    if (copy.size === source.size) lineages.set(copy, lineageOf(source));
    return copy;
  }
  const isList = Array.isArray(source) || ArrayBuffer.isView(source);
  if (typeof source !== 'object') throw new TypeError(`x-model cannot write a part of a ${typeof source}.`);
  // The items of a custom iterable have no property that holds them, so there is nowhere to write.
  if (!isList && isIndex && Symbol.iterator in source && !(key in source)) {
    throw new TypeError('x-model cannot write an item of this iterable. Use x-model={[value, onChange]}.');
  }

  const child = childOf(source, key);
  const value = change(child);
  if (!isLast && value === child) return parent;
  const copy = isList ? (source as unknown[]).slice() : copyOf(source);
  lineages.set(copy, lineageOf(source));
  // Assignment would call setters, that of __proto__ among them.
  return Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * A copy of `now` with the end of the path changed. `shown` is what stood in its place when the field was rendered. If a
 * record on the way is gone, or has been replaced by another, the write is dropped and the result is `now` itself.
 */
function copyAlong(
  now: unknown,
  shown: unknown,
  path: readonly (Key | RowStep)[],
  change: Change,
  isFound = false,
): unknown {
  if (path.length === 0) return change(now);
  if (!isFound && shown != null && (now == null || !isSameRecord(shown, now))) return now;
  const [step, ...rest] = path as [Key | RowStep, ...Key[]];
  const isLast = rest.length === 0;
  const below = (key: Key, item: unknown, isRow?: boolean): unknown =>
    copyWith(now, key, isLast, (child) => copyAlong(child, item, rest, change, isRow));

  // A row's key may say that it is the same row though its id has changed, as when a server gives it the real one.
  if (isRowStep(step))
    return step.writeRow(now, (key, item) => below(key, item, typeof key === 'number'), isLast);
  if (!Array.isArray(now) || !Array.isArray(shown)) return below(step, childOf(shown, step));
  const index = placeIn(now, shown, step as number);
  return index < 0 ? now : below(index, childOf(shown, step));
}

/** A copy of `root` with `value` at `path`. Only what lies along the path is copied. */
export function setIn<Root, const Path extends readonly Key[]>(
  root: Root,
  path: Path,
  value: ValueAt<Root, Path>,
): Root {
  // A missing parent becomes an array if its key is a number. For an id such as 90210 that would be a huge sparse
  // array, so the key becomes text.
  const keys = path.map((key) => (typeof key === 'number' && (key < 0 || key >= 1000) ? `${key}` : key));
  return copyAlong(root, root, keys, () => value) as Root;
}

/**
 * A cell is what `useState` returns: the value that was rendered, and a setter that takes an updater. So each write starts
 * from the latest value. The cell of a setter that takes only whole values has that setter too.
 */
type CellOf<State> = readonly [
  shown: unknown,
  update: (action: State | ((previous: State) => State)) => void,
  pair?: { setter(): ((next: NoInfer<NonNullable<State>>) => unknown) | null | undefined },
];

/** Changes what lies at a path below a cell. */
export function updateAt<State, const Path extends readonly Key[]>(
  cell: CellOf<State>,
  path: Path,
  change: Update<ValueAt<State, Path>>,
): void {
  cell[1]((now) => copyAlong(now, cell[0], path, change) as State);
}

export function writeAt<State, const Path extends readonly Key[]>(
  cell: CellOf<State>,
  path: Path,
  value: ValueAt<State, Path>,
): void {
  updateAt(cell, path, () => value);
}
