/** A method's type, as in React's own, so that a callback which leaves out `null` passes. */
type Callback<Target> = { set(target: Target | null): unknown }['set'];

export type Ref<Target> = { current: Target | null } | Callback<Target> | null | undefined;

/** React 19 takes what a ref returns for its clean-up, so that must be passed on. */
export function setRef<Target>(ref: Ref<Target>, target: Target | null): void {
  if (typeof ref === 'function') return ref(target) as void;
  if (ref) ref.current = target;
}

const merged = /* @__PURE__ */ new WeakMap<object, WeakMap<object, unknown>>();

/** Our ref and the element's own as one. It stays the same while they do, or React would call the user's on every render. */
export function withRef<Target>(
  ours: (target: never) => void,
  own: NoInfer<Ref<Target>>,
): (target: Target | null) => void {
  // A string is a ref too in React 18, but only React can set it.
  if (Object(own) !== own) return (own || ours) as never;
  const known = merged.get(ours) ?? new WeakMap();
  if (!known.has(own as object)) {
    const both = (target: Target | null): unknown => {
      ours(target as never);
      const cleanUp: unknown = setRef(own, target);
      // React 19 calls a clean-up in place of the ref, but ours must hear of it too.
      return typeof cleanUp === 'function' ? () => (ours(null as never), cleanUp()) : cleanUp;
    };
    merged.set(ours, known.set(own as object, both));
  }
  return known.get(own as object) as never;
}
