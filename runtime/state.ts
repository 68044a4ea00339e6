import type { KeysOf } from './props.ts';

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

function copyWith(parent: unknown, path: readonly Key[], depth: number, value: unknown): unknown {
  if (depth === path.length) return value;
  const key = path[depth] as Key;
  const source = (parent ?? (typeof key === 'number' ? [] : {})) as Record<Key, unknown>;

  // A loop numbers the entries of a Map or a Set.
  if (source instanceof Map || source instanceof Set) {
    if (typeof key !== 'number') throw new TypeError('x-model cannot write a property of a Map or a Set.');
    const Collection = source.constructor as new (entries: unknown) => unknown;
    return new Collection(copyWith([...source], path, depth, value));
  }
  const isList = Array.isArray(source) || ArrayBuffer.isView(source);
  if (typeof source !== 'object') throw new TypeError(`x-model cannot write a part of a ${typeof source}.`);
  // The row of such a loop has no property to be written to.
  if (!isList && typeof key === 'number' && Symbol.iterator in source && !(key in source)) {
    throw new TypeError('x-model cannot write an item of this iterable. Use x-model={[value, onChange]}.');
  }

  const copy = isList
    ? (source as unknown as unknown[]).slice()
    : Object.setPrototypeOf({ ...source }, Object.getPrototypeOf(source));
  const child = key === '__proto__' && !{}.hasOwnProperty.call(source, key) ? undefined : source[key];
  // Assignment would call setters, that of __proto__ among them.
  return Object.defineProperty(copy, key, {
    value: copyWith(child, path, depth + 1, value),
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** A copy of `root` with `value` at `path`. Only what lies along the path is copied. */
export function setIn<Root, const Path extends readonly Key[]>(
  root: Root,
  path: Path,
  value: ValueAt<Root, Path>,
): Root {
  return copyWith(root, path, 0, value) as Root;
}

/** Writes below a `useState` value. The updater form lets several writes in one event all land. */
export function setStateIn<State, const Path extends readonly Key[]>(
  setState: (action: State | ((previous: State) => State)) => void,
  path: Path,
  value: ValueAt<State, Path>,
): void {
  setState((previous) => setIn(previous, path, value));
}

/** Writes below the `state` of a class component. */
export function setClassStateIn<State, const Path extends readonly Key[]>(
  component: { state: State; setState(update: never): void },
  path: Path,
  value: ValueAt<State, Path>,
): void {
  component.setState(((previous: State) => setIn(previous, path, value)) as never);
}
