/** Lets a write find its row again, however the list has changed since the row was shown. */
import { type List, readSource } from './list.ts';
import type { RowStep } from './state.ts';

/** A part of a row's `key`: the path to it in the item, or a function of the item. */
type KeyPart = readonly PropertyKey[] | ((item: never) => unknown);

type Identify = (item: unknown) => unknown[];

/** What a list or a row has in common with the copies that we made of it. A list's holds the rows last written to it. */
type Lineage = Map<number, unknown>;

const lineages = /* @__PURE__ */ new WeakMap<object, Lineage>();

const isObject = (value: unknown): value is object => Object(value) === value;

/** The same for a row and all our copies of it. */
const ancestorOf = (item: unknown): unknown => lineages.get(item as object) ?? item;

function lineageOf(value: object): Lineage {
  if (!lineages.has(value)) lineages.set(value, new Map());
  return lineages.get(value) as Lineage;
}

function keyOf(item: unknown, parts: readonly KeyPart[]): unknown[] {
  const read = (part: KeyPart): unknown =>
    typeof part === 'function'
      ? part(item as never)
      : part.reduce((value, name) => (value as Record<PropertyKey, unknown> | undefined)?.[name], item);
  return item == null ? [] : parts.map(read);
}

/**
 * Where the row that `shown` has at `index` is among `items`, or -1. Rows that look the same are told apart by their
 * order, unless one of them is gone: that may be ours.
 */
function findRow(items: unknown[], shown: unknown[], index: number, identify: Identify): number {
  const wanted = identify(shown[index]);
  const placesIn = (list: unknown[]): number[] =>
    list.flatMap((item, at) => {
      const found = identify(item);
      return wanted.every((part, each) => Object.is(part, found[each])) ? at : [];
    });
  const [before, now] = [placesIn(shown), placesIn(items)];
  return now.length < before.length ? -1 : (now[before.indexOf(index)] as number);
}

interface Shown {
  source: object;
  items: unknown[];
  keyParts: readonly KeyPart[];
  /** `source` is a filtered or sorted copy, so its positions say nothing of those in the state. */
  isView: boolean;
}

function locate(list: unknown, { source, items: shown, keyParts, isView }: Shown, index: number): number {
  const [current] = readSource(list);
  const item = shown[index];
  // Our own writes move no row.
  if (list === source ? Object.is(current[index], item) : ancestorOf(list) === ancestorOf(source))
    return index;

  const items = Array.from(current);
  const find = (identify: Identify): number => findRow(items, shown, index, identify);
  const isMap = list instanceof Map;
  const keyOfRow: Identify = (row) => keyOf(row, isMap ? [[0]] : keyParts);
  const hasKey = keyOfRow(item).some((part) => part != null);

  const written = lineages.get(source);
  let found =
    written?.has(index) && !shown.includes(written.get(index)) ? items.indexOf(written.get(index)) : -1;
  if (found < 0) found = find((row) => [row]);
  if (found < 0 && hasKey) found = find(keyOfRow);
  if (found < 0) found = find((row) => [ancestorOf(row)]);
  if (found >= 0 || hasKey || isView || items.length !== shown.length) return found;
  // Like React, take a row with no key for the one that was at its position, unless that is another row that we know.
  return shown.map(ancestorOf).includes(ancestorOf(items[index])) ? -1 : index;
}

function stepTo(shown: Shown, key: string | number): RowStep {
  return (list, write, isReplaced) => {
    if (typeof key === 'string') return key in Object(list) ? write(key) : list;
    const index = locate(list, shown, key);
    const copy = index < 0 ? list : write(index);
    if (copy === list) return list;

    const [[before], [after]] = [readSource(list), readSource(copy)];
    // A Set or a Map loses a row if the write makes it equal to another.
    if (before.length === after.length) lineages.set(copy as object, lineageOf(list as object));
    const [old, row] = [before[index], after[index]];
    lineageOf(shown.source).set(key, row);
    if (!isReplaced && isObject(old) && isObject(row)) lineages.set(row, lineageOf(old));
    return copy;
  };
}

/**
 * A loop whose rows are written to. Each row first gets the step that leads to it, which has the type of its key so
 * that paths are typed as with an index. A row with no `key` of its own is known by its `id`, if it has one.
 */
export function trackRows<Item, Key>(
  list: List<Item, Key>,
  keyParts: readonly KeyPart[] = [['id']],
  isView = false,
): { map<Row>(render: (step: Key, item: Item, key: Key, index: number, sameKey: Key) => Row): Row[] } {
  const shown: Shown = { source: list.source as object, items: [], keyParts, isView };
  return {
    map: (render) =>
      list.map((item, key, index) => {
        shown.items.push(item);
        return render(stepTo(shown, key as string | number) as Key, item, key, index, key);
      }),
  };
}
