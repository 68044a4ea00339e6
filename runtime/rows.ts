/** Lets a write find its row again, however the list has changed since the row was shown. */
import { type List, readSource } from './list.ts';
import { ancestorOf, lineageOf, lineages } from './record.ts';
import type { RowStep } from './state.ts';

/** A part of a row's `key`: the path to it in the item, or a function of the item. */
type KeyPart = readonly PropertyKey[] | ((item: never) => unknown);

function readPart(item: unknown, part: KeyPart): unknown {
  if (typeof part === 'function') return item == null ? item : part(item as never);
  let value = item;
  for (const name of part) value = (value as Record<PropertyKey, unknown> | undefined)?.[name];
  return value;
}

/**
 * Where the row that `shown` has at `index` is among `items`, or -1. Rows that look the same are told apart by their
 * order, unless one of them is gone: that may be ours.
 */
function findRow(
  items: unknown[],
  shown: unknown[],
  index: number,
  isAlike: (row: unknown) => boolean,
): number {
  function placesIn(list: unknown[]): number[] {
    const places = [];
    for (let at = 0; at < list.length; at++) if (isAlike(list[at])) places.push(at);
    return places;
  }
  const [before, now] = [placesIn(shown), placesIn(items)];
  return now.length < before.length ? -1 : (now[before.indexOf(index)] ?? -1);
}

interface Shown {
  source: object;
  items: unknown[];
  keyParts: readonly KeyPart[];
  /** `source` is a filtered or sorted copy, so its positions say nothing of those in the state. */
  isView: boolean;
}

/**
 * The row's present position, or -1. The list may have changed since the row was shown. Look for the same object first, then
 * for the same key (after a refetch), and only then trust the position.
 */
function locate(list: unknown, { source, items: shown, keyParts, isView }: Shown, index: number): number {
  const [current] = readSource(list);
  const item = shown[index];
  // If the list is the one that was shown, or a copy that only our writes made, the row is still at its index.
  if (list === source ? Object.is(current[index], item) : ancestorOf(list) === ancestorOf(source))
    return index;

  const items = Array.isArray(current) ? (current as unknown[]) : Array.from(current);
  const isCopy = (row: unknown): boolean => Object.is(ancestorOf(row), ancestorOf(item));
  if (!isView && isCopy(items[index]) && !shown.includes(items[index])) return index;

  const written = (lineages.get(source)?.get(index) ?? []).filter((row) => !shown.includes(row));
  const isUnique = shown.indexOf(item) === index && !shown.includes(item, index + 1);
  for (const row of isUnique ? [...written, item] : written) {
    const found = items.indexOf(row);
    if (found >= 0) return found;
  }

  const parts = list instanceof Map ? [[0]] : keyParts;
  const key = parts.map((part) => readPart(item, part));
  const hasKey = key.some((value) => value != null);
  function hasSameKey(row: unknown): boolean {
    for (let at = 0; at < parts.length; at++)
      if (readPart(row, parts[at] as KeyPart) !== key[at]) return false;
    return true;
  }
  let found = hasKey ? findRow(items, shown, index, hasSameKey) : -1;
  if (found < 0) found = findRow(items, shown, index, isCopy);
  if (found >= 0 || hasKey || isView || items.length < shown.length) return found;
  // Like React, take a row with no key for the one that was at its position, unless that is another row that we know.
  return shown.map(ancestorOf).includes(ancestorOf(items[index])) ? -1 : index;
}

/** If the list holds a row's object more often than the view shows it, nothing says which of them is meant. */
function checkDistinct(list: unknown, shown: unknown[], item: unknown): void {
  const count = (rows: ArrayLike<unknown>): number => Array.from(rows).filter((row) => row === item).length;
  if (count(readSource(list)[0]) > count(shown))
    throw new TypeError(
      'x-model cannot tell apart rows that are one object. Give each row an object of its own.',
    );
}

class Step implements RowStep {
  readonly shown: Shown;
  readonly key: string | number;

  constructor(shown: Shown, key: string | number) {
    this.shown = shown;
    this.key = key;
  }

  writeRow(
    list: unknown,
    write: (key: string | number, shown: unknown) => unknown,
    isReplaced: boolean,
  ): unknown {
    const { shown, key } = this;
    if (typeof key === 'string') return key in Object(list) ? write(key, shown.source[key as never]) : list;
    if (shown.isView) checkDistinct(list, shown.items, shown.items[key]);
    const index = locate(list, shown, key);
    const copy = index < 0 ? list : write(index, shown.items[key]);
    if (isReplaced && copy !== list)
      lineageOf(shown.source).set(key, [readSource(copy)[0][index], readSource(list)[0][index]]);
    return copy;
  }

  continues({ shown, key }: Step): boolean {
    return this.key === (typeof key === 'string' ? key : locate(this.shown.source, shown, key));
  }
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
        return render(new Step(shown, key as string | number) as Key, item, key, index, key);
      }),
  };
}
