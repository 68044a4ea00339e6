/** The loops of the `<For>` tag. */
import { type ItemOf, itemsOf, type KeyOf, type Nothing, readSource, refuseAsync } from './list.ts';

export interface Row<Key> {
  index: number;
  key: Key;
  keys: Key[];
}

export type OfSource = Iterable<unknown> | ArrayLike<unknown> | number | Nothing;

export type ValueIn<Source> = Source extends ReadonlyMap<unknown, infer Value> ? Value : ItemOf<Source>;

export type KeyIn<Source> = Source extends ReadonlyMap<infer Key, unknown> ? Key : KeyOf<Source>;

/** The last argument is for compiled code: the key that a row gets if it has none. */
type Render<Item, Key, Source, Result> = (
  item: Item,
  row: Row<Key>,
  source: Exclude<Source, Nothing>,
  reactKey: string | number,
) => Result;

function mapRows(
  source: unknown,
  items: ArrayLike<unknown>,
  names: unknown[] | undefined,
  render: Render<never, never, never, unknown>,
): unknown[] {
  const keys = names ?? Array.from(items, (_, index) => index);
  // React compares keys as strings, so a Map's keys of mixed or other types could collide.
  const areDistinct = ['string', 'number'].some((type) => keys.every((key) => typeof key === type));
  return keys.map((key, index) => {
    const reactKey = areDistinct ? (key as string | number) : index;
    return render(items[index] as never, { index, key, keys } as never, source as never, reactKey);
  });
}

// TypeScript prints this constraint for a wrong source, so it is spelled out. The items then get its item type, and
// `any` causes no further errors.
export function mapOf<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
  Source extends Iterable<any> | ArrayLike<any> | number | false | null | undefined,
  Result,
>(source: Source, render: Render<ItemOf<Source>, number, Source, Result>): Result[];
export function mapOf(source: unknown, render: Render<never, never, never, unknown>): unknown[] {
  const [items, keys] = readSource(source);
  return mapRows(source, items, keys, render);
}

export function mapIn<Source extends object | false | null | undefined, Result>(
  source: Source,
  render: Render<ValueIn<Source>, KeyIn<Source>, Source, Result>,
): Result[];
export function mapIn(source: unknown, render: Render<never, never, never, unknown>): unknown[] {
  if (source instanceof Map) return mapRows(source, [...source.values()], [...source.keys()], render);
  const object = Object(source) as Iterable<unknown>;
  refuseAsync(object);
  if (Symbol.iterator in object) return mapRows(source, itemsOf(object), undefined, render);
  return mapRows(source, Object.values(object), Object.keys(object), render);
}
