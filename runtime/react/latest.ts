'use client';

/** Lets a write that comes late, as after an upload, build on the value of the latest render. */
import { type ReactElement, useInsertionEffect, useState } from 'react';
import { linkCell, type Pair } from '../cell.ts';
import { wrapperOf } from './wrap.ts';

type AnyCell = readonly [unknown, unknown, Pair<never>];

export function useLatest<Own extends AnyCell>(cell: Own): Own {
  const state = useState<object[]>([{}]);
  // This runs before any effect of a child, which may write, and also under a hidden <Activity>.
  useInsertionEffect(() => void linkCell(cell, state));
  return cell;
}

/** For a function that may call no hook, such as a render prop. A wrapper around the element calls it. */
export const withLatest: (element: ReactElement, cell: AnyCell) => ReactElement = /* @__PURE__ */ wrapperOf(
  'Latest',
  (_, cell: AnyCell) => (useLatest(cell), {}),
);
