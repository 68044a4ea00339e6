'use client';

import { memo, type ReactNode } from 'react';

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

const isUnchanged = (last: MemoProps, next: MemoProps): boolean =>
  last.site === next.site && areSame(last.deps, next.deps ?? []) && areSame(last.needs, next.needs);

/** React keeps the cache with the mounted component, so no two instances, rows or requests share it. */
export const Memo: (props: MemoProps) => ReactNode = /* @__PURE__ */ memo(function Memo({
  deps = [],
  render,
}: MemoProps) {
  if (!Array.isArray(deps))
    throw new TypeError('x-memo needs an array of dependencies, as in x-memo={[a, b]}.');
  return render();
}, isUnchanged);
