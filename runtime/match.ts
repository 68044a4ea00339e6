/** How a choice is matched with a model that does not hold that very value. */
import { isSame, toNumber } from './convert.ts';

/** The `id` of an object, if it has one that can be submitted. */
export function idOf(value: unknown): string | undefined {
  const id: unknown = Object(value) === value ? (value as { id?: unknown }).id : undefined;
  return id == null || Object(id) === id ? undefined : String(id);
}

/** The same for `7` and `"7"`, and for two objects with one `id`. Nothing is like `null` or an object with no id. */
export function likenessOf(value: unknown): string | undefined {
  if (Object(value) !== value) return value == null ? undefined : `text ${String(value)}`;
  const id = idOf(value);
  return id === undefined ? undefined : `id ${id}`;
}

export function isAlike(a: unknown, b: unknown): boolean {
  const likeness = likenessOf(a);
  return likeness !== undefined && likeness === likenessOf(b);
}

export const isCollection = (model: unknown): model is unknown[] | Set<unknown> =>
  Array.isArray(model) || model instanceof Set;

/** The text of a choice as a value of the model's own type: `"1"` for a number is `1`, and `"false"` for a boolean `false`. */
export function likeModel(value: unknown, model: unknown): unknown {
  const [sample] = isCollection(model) ? model : [model];
  if (typeof value !== 'string') return value;
  if (typeof sample === 'number') return toNumber(value) ?? value;
  return typeof sample === 'boolean' && ['true', 'false'].includes(value) ? value === 'true' : value;
}

interface Index {
  size: number;
  items: Set<unknown>;
  types: Set<string>;
  likenesses?: Set<unknown>;
}

/**
 * An index for each long list that a group is bound to. It is dropped after the render, as a store may change a
 * list in place.
 */
const indexes = /* @__PURE__ */ new Map<object, Index>();

/** Every box of a group asks of the same list, so a long one is not searched each time. */
export function holds(items: unknown[] | Set<unknown>, value: unknown): boolean {
  const size = Array.isArray(items) ? items.length : items.size;
  if (size < 16) return [...items].some((item) => isSame(item, value) || isAlike(item, value));
  if (indexes.size === 0) void Promise.resolve().then(() => indexes.clear());
  let index = indexes.get(items);
  if (index?.size !== size)
    indexes.set(
      items,
      (index = { size, items: new Set(items), types: new Set(Array.from(items, (item) => typeof item)) }),
    );
  if (index.items.has(value)) return true;
  // Among numbers alone, or texts alone, only the same value is alike.
  if (index.types.size === 1 && index.types.has(typeof value) && typeof value !== 'object') return false;
  const likeness = likenessOf(value);
  return (
    likeness !== undefined && (index.likenesses ??= new Set(Array.from(items, likenessOf))).has(likeness)
  );
}

/** A new collection of the model's kind. A model that is still missing becomes an array. */
export const collectionLike = (model: unknown, items: unknown[]): unknown =>
  model instanceof Set ? new Set(items) : items;

/** A group's collection with a value added or removed. */
export function toggled(model: unknown, value: unknown, isOn: boolean): unknown {
  const others = [...(isCollection(model) ? model : [])].filter((item) => !holds([item], value));
  return collectionLike(model, isOn ? [...others, likeModel(value, model)] : others);
}
