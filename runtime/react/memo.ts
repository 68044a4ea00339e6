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

const areSame = (a: readonly unknown[] = [], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

export const isUnchanged = (last: MemoProps, next: MemoProps): boolean =>
  last.site === next.site && areSame(last.deps, next.deps ?? []) && areSame(last.needs, next.needs);

const OWN = ['site', 'deps', 'needs', 'render'];

/** The props that a parent has added. */
export const addedTo = (props: MemoProps): Record<string, unknown> =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !OWN.includes(name)));

export function hasAdded(props: MemoProps): boolean {
  for (const name in props) if (!OWN.includes(name)) return true;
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
