/** How a choice is matched with a model that does not hold that very value. */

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
