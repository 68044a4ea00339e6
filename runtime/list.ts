export type Nothing = null | undefined | false;

export interface List<Item, Key> {
  /** The key comes twice, so that compiled code can name it when the user's alias for it is shadowed. */
  map<Row>(render: (item: Item, key: Key, index: number, sameKey: Key) => Row): Row[];
}

export type ItemOf<Source> = Source extends Nothing
  ? never
  : Source extends number
    ? number
    : Source extends Iterable<infer Item> | ArrayLike<infer Item>
      ? Item
      : Source[Exclude<keyof Source, symbol>];

export type KeyOf<Source> = Source extends Nothing
  ? never
  : Source extends number | Iterable<unknown> | ArrayLike<unknown>
    ? number
    : `${Exclude<keyof Source, symbol>}`;

/** An object with a `length` is a list only if it has the last index too: `{ length: 3, width: 2 }` is not. */
function isArrayLike(source: object): boolean {
  const { length } = source as ArrayLike<unknown>;
  return (
    typeof length === 'number' &&
    (length - 1 in source || Object.keys(source).every((key) => key === 'length' || +key < length))
  );
}

/** A source's items, and their property names if it is a plain collection of properties. */
export function readSource(source: unknown): [items: ArrayLike<unknown>, keys?: string[]] {
  if (Array.isArray(source)) return [source];
  // Array.from rounds the length down, takes less than 1 and NaN as 0, and throws a RangeError for Infinity.
  if (typeof source === 'number') return [Array.from({ length: source }, (_, index) => index + 1)];
  const object = Object(source) as Iterable<unknown>;
  return Symbol.iterator in object || isArrayLike(object)
    ? [Array.from(object)]
    : [Object.values(object), Object.keys(object)];
}

/** Gives every kind of loop source one `map`. */
export function asList<Item>(source: Iterable<Item> | ArrayLike<Item> | Nothing): List<Item, number>;
export function asList<Source extends object | string | number | Nothing>(
  source: Source,
): List<ItemOf<Source>, KeyOf<Source>>;
export function asList(source: unknown): List<unknown, string | number> {
  const [items, keys] = readSource(source);
  return {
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
