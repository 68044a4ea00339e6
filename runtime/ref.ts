/** A method's type, as in React's own, so that a callback which leaves out `null` passes. */
type Callback<Target> = { set(target: Target | null): unknown }['set'];

export type Ref<Target> = { current: Target | null } | Callback<Target> | null | undefined;

/** React 19 takes what a ref returns for its clean-up, so that must be passed on. */
export function setRef<Target>(ref: Ref<Target>, target: Target | null): void {
  if (typeof ref === 'function') return ref(target) as void;
  if (ref) ref.current = target;
}

const merged = /* @__PURE__ */ new WeakMap<object, WeakMap<object, unknown>>();

/** Two refs as one. It stays the same while they do, or React would call the user's on every render. */
export function withRef<Target>(
  ours: ((target: never) => void) | { current: unknown },
  own: NoInfer<Ref<Target>>,
): (target: Target | null) => void {
  // A string is a ref too in React 18, but only React can set it.
  if (Object(own) !== own) return (own || ours) as never;
  const known = merged.get(ours) ?? new WeakMap();
  if (!known.has(own as object)) {
    const refs = [ours, own] as Ref<Target>[];
    const both = (target: Target | null): unknown => {
      const results = refs.map((ref): unknown => setRef(ref, target));
      // React 19 calls a clean-up in place of the ref, so one must serve both.
      const cleanUp = (): void =>
        results.forEach((each, index) => (typeof each === 'function' ? each() : setRef(refs[index], null)));
      return results.some((each) => typeof each === 'function') ? cleanUp : undefined;
    };
    merged.set(ours, known.set(own as object, both));
  }
  return known.get(own as object) as never;
}
