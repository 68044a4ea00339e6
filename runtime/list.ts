export type Nothing = null | undefined | false;

export interface List<Item, Key> {
  source: unknown;
  /** The key comes twice, so that compiled code can name it when the user's alias for it is shadowed. */
  map<Row>(render: (item: Item, key: Key, index: number, sameKey: Key) => Row): Row[];
}

/** Written inline, this test would count as possibly true for every constrained type parameter. */
type IsNever<Type> = [Type] extends [never] ? true : false;

/** As `isArrayLike`: a `length` alone makes no list of an object that has other properties. */
type IsArrayLike<Source> = Source extends { length: number }
  ? IsNever<keyof Source & number> extends true
    ? keyof Source extends 'length'
      ? true
      : false
    : true
  : false;

/** `count && list` and `text && list` have only the list's items. */
type Empty = Nothing | 0 | '';

export type ItemOf<Source> = Source extends Empty
  ? never
  : Source extends number
    ? number
    : Source extends Iterable<infer Item>
      ? Item
      : IsArrayLike<Source> extends true
        ? ValueOf<Source, keyof Source & number>
        : ValueOf<Source, Exclude<keyof Source, symbol>>;

type ValueOf<Source, Key extends keyof Source> = IsNever<Key> extends true ? unknown : Source[Key];

export type KeyOf<Source> = Source extends Empty
  ? never
  : Source extends number | Iterable<unknown>
    ? number
    : IsArrayLike<Source> extends true
      ? number
      : IsNever<keyof Source> extends true
        ? string
        : `${Exclude<keyof Source, symbol>}`;

/** An object with a `length` is a list only if it has the last index too: `{ length: 3, width: 2 }` is not. */
function isArrayLike(source: object): boolean {
  const { length } = source as ArrayLike<unknown>;
  return (
    typeof length === 'number' &&
    (length - 1 in source || Object.keys(source).every((key) => key === 'length' || +key < length))
  );
}

const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/** An iterator such as `map.keys()` gives its items only once, but a prop that holds one is rendered many times. */
export function itemsOf(source: Iterable<unknown>): unknown[] {
  const items = drained.get(source) ?? Array.from(source);
  if ('next' in source && (source[Symbol.iterator]?.() as unknown) === source) drained.set(source, items);
  return items;
}

/** A promise has no properties of its own, and so would pass for an empty list. */
export function refuseAsync(source: object): void {
  const isStream = Symbol.asyncIterator in source && !(Symbol.iterator in source);
  if (isStream || typeof (source as PromiseLike<unknown>).then === 'function')
    throw new TypeError('A loop cannot wait for its items. Get them with await or use() first.');
}

/** A source's items, and their property names if it is a plain collection of properties. */
export function readSource(source: unknown): [items: ArrayLike<unknown>, keys?: string[]] {
  if (Array.isArray(source)) return [source];
  // Array.from rounds the length down, takes less than 1 and NaN as 0, and throws a RangeError for Infinity.
  if (typeof source === 'number') return [Array.from({ length: source }, (_, index) => index + 1)];
  const object = Object(source) as Iterable<unknown>;
  refuseAsync(object);
  return Symbol.iterator in object || isArrayLike(object)
    ? [itemsOf(object)]
    : [Object.values(object), Object.keys(object)];
}

// A bad source gets the first signature's result, where `any` keeps its aliases from causing more errors.
// With four signatures, TypeScript's message shows only the parameter of the last, and so none of our names.
/** Gives every kind of loop source one `map`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export function asList<Item = any>(source: Iterable<Item>): List<Item, number>;
export function asList<Item = never>(source: Iterable<Item> | Nothing): List<Item, number>;
export function asList(source: number | Nothing): List<number, number>;
export function asList<Source extends object | string | number | false | null | undefined>(
  source: Source,
): List<ItemOf<Source>, KeyOf<Source>>;
export function asList(source: unknown): List<unknown, string | number> {
  const [items, keys] = readSource(source);
  return {
    source,
    map(render) {
      const rows = [];
      // Not Array.prototype.map, which skips holes.
      for (let index = 0, { length } = items; index < length; index++) {
        const key = keys ? (keys[index] as string) : index;
        rows.push(render(items[index], key, index, key));
      }
      return rows;
    },
  };
}

/** The rows of a loop, or `null` if there are none. */
export const nonEmpty = <Row>(rows: Row[]): Row[] | null => (rows.length > 0 ? rows : null);
