'use client';

import { forwardRef, memo, type ReactNode, useMemo } from 'react';
import { withAdded } from './forward.ts';

export interface MemoProps {
  /** Two branches can put different elements at one position; this tells them apart. */
  site: object;
  deps?: readonly unknown[];
  /** The rows and records that models inside write to. */
  needs?: readonly unknown[];
  render(): ReactNode;
}

// These run for every row of a long list, so they make no arrays or functions.
function areSame(a: readonly unknown[] | undefined, b: readonly unknown[] | undefined): boolean {
  if (!a || !b) return !a?.length && !b?.length;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return a.length === b.length;
}

export const isUnchanged = (last: MemoProps, next: MemoProps): boolean =>
  last.site === next.site && areSame(last.deps, next.deps) && areSame(last.needs, next.needs);

const isOwn = (name: string): boolean =>
  name === 'site' || name === 'deps' || name === 'needs' || name === 'render';

/** The props that a parent has added. */
export const addedTo = (props: MemoProps): Record<string, unknown> =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !isOwn(name)));

export function hasAdded(props: MemoProps): boolean {
  for (const name in props) if (!isOwn(name)) return true;
  return false;
}

/** React keeps the cache with the mounted component, so no two instances, rows or requests share it. */
export const Memo = /* @__PURE__ */ memo(
  /* @__PURE__ */ forwardRef<Element, MemoProps>(function Memo(props, ref) {
    if (!Array.isArray(props.deps ?? []) || props.deps === null)
      throw new TypeError('x-memo needs an array of dependencies, as in x-memo={[a, b]}.');
    // What a parent adds must reach the element on every render, though the element itself is kept.
    const cache = useMemo((): { last?: [MemoProps, ReactNode] } => ({}), []);
    if (!cache.last || !isUnchanged(cache.last[0], props)) cache.last = [props, props.render()];
    return withAdded(cache.last[1], addedTo(props), ref);
  }),
  (last, next) => isUnchanged(last, next) && !hasAdded(last) && !hasAdded(next),
) as unknown as (props: MemoProps) => ReactNode;
