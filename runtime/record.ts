/** Tells whether an object in the state is still the record that was shown, after it has been copied or fetched again. */
import { idOf } from './match.ts';

/**
 * What an object has in common with the copies that we made of it. A list's also says, by position, what we last put in a
 * row's place, and what was there before: React may run the same write again.
 */
type Lineage = Map<number, [next: unknown, previous: unknown]>;

export const lineages = /* @__PURE__ */ new WeakMap<object, Lineage>();

/** The same for an object and all our copies of it. */
export const ancestorOf = (value: unknown): unknown => lineages.get(value as object) ?? value;

export function lineageOf(value: object): Lineage {
  if (!lineages.has(value)) lineages.set(value, new Map());
  return lineages.get(value) as Lineage;
}

/**
 * Two objects count as one record unless their ids differ. A copy that we made is the same record even if a field
 * has edited its `id`.
 */
export const isSameRecord = (shown: unknown, now: unknown): boolean =>
  [undefined, idOf(now)].includes(idOf(shown)) || ancestorOf(shown) === ancestorOf(now);

/** The `id` of the object at the end of some keys, if there is such an object. */
export const idAt = (root: unknown, ...keys: unknown[]): string | undefined =>
  idOf(keys.reduce((parent, key) => (parent as Record<string, unknown> | null)?.[key as string], root));

/** Where the item that was `shown[index]` is in `list`, or -1 if it may have been removed. */
export function placeIn(list: unknown[], shown: unknown[], index: number): number {
  const item = shown[index];
  const isIt = (other: unknown): boolean =>
    idOf(item) ? isSameRecord(item, other) : ancestorOf(other) === ancestorOf(item);
  if (!(index in shown) || ancestorOf(list) === ancestorOf(shown) || isIt(list[index])) return index;
  const found = Object(item) === item ? list.findIndex(isIt) : -1;
  return found < 0 && list.length >= shown.length ? index : found;
}
