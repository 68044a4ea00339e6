/** Values as text, much as a browser's console prints them. */
const MAX_DEPTH = 3;
const MAX_ITEMS = 30;

function list<T>(items: T[], show: (item: T) => string): string {
  return [...items.slice(0, MAX_ITEMS).map(show), ...(items.length > MAX_ITEMS ? ['…'] : [])].join(', ');
}

function describe(value: unknown, parents: unknown[]): string {
  if (typeof value === 'string') return parents.length > 0 ? JSON.stringify(value) : value;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error || value instanceof Date || value instanceof RegExp) return String(value);
  if (value instanceof Element) return `<${value.localName}>`;
  if (parents.includes(value)) return '[Circular]';
  if (parents.length >= MAX_DEPTH) return Array.isArray(value) ? '[…]' : '{…}';

  const inner = (item: unknown) => describe(item, [...parents, value]);
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (value instanceof Set) return `Set {${list([...value], inner)}}`;
  if (value instanceof Map)
    return `Map {${list([...value], ([key, item]) => `${inner(key)} => ${inner(item)}`)}}`;
  return `{${list(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`)}}`;
}

export function inspect(value: unknown): string {
  try {
    return describe(value, []);
  } catch {
    // A getter or a proxy threw.
    return '[Unreadable]';
  }
}

/** Fills in `%s` and its kin, which React's warnings use. */
export function formatArguments([...values]: unknown[]): string {
  if (typeof values[0] !== 'string') return values.map(inspect).join(' ');
  const first = (values.shift() as string).replace(/%[sdifoOc]/g, (mark) => {
    if (values.length === 0) return mark;
    const value = values.shift();
    return mark === '%c' ? '' : inspect(value);
  });
  return [first, ...values.map(inspect)].join(' ').trimEnd();
}
