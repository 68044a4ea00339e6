'use client';

import { memo, type ReactNode } from 'react';

export interface MemoProps {
  /** Two branches can put different elements at one position; this tells them apart. */
  site: object;
  deps?: readonly unknown[];
  render(): ReactNode;
}

function isUnchanged({ site, deps = [] }: MemoProps, next: MemoProps): boolean {
  const nextDeps = next.deps ?? [];
  return (
    site === next.site &&
    deps.length === nextDeps.length &&
    deps.every((dep, index) => Object.is(dep, nextDeps[index]))
  );
}

/** React keeps the cache with the mounted component, so no two instances, rows or requests share it. */
export const Memo: (props: MemoProps) => ReactNode = /* @__PURE__ */ memo(function Memo({
  deps = [],
  render,
}: MemoProps) {
  if (!Array.isArray(deps))
    throw new TypeError('x-memo needs an array of dependencies, as in x-memo={[a, b]}.');
  return render();
}, isUnchanged);
