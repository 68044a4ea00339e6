'use client';

import { useEffect, useInsertionEffect, useState } from 'react';
import type { SetState } from '../state.ts';

/**
 * As `updaterOf`, for a row that may be written long after the render that showed it. The write builds on the latest
 * value, so it does not undo what has happened to the list since.
 */
export function useUpdater<State>(
  read: () => State,
  set: (next: NoInfer<NonNullable<State>>) => unknown,
): SetState<State> {
  type Latest = { read: typeof read; set: typeof set; isMounted: boolean; isGone: boolean };
  const [[latest], renderAgain] = useState([{ read, set, isMounted: true, isGone: false }] as [Latest]);
  // Before any effect of a child, which may write.
  useInsertionEffect(() => void Object.assign(latest, { read, set, isGone: false }));

  useEffect(() => {
    Object.assign(latest, { isMounted: true, isGone: false });
    return () => {
      Object.assign(latest, { isMounted: false });
      // A child may still write while it is being removed with us.
      queueMicrotask(() => Object.assign(latest, { isGone: !latest.isMounted }));
    };
  }, [latest]);

  return (update) => {
    // No render tells us of changes any more, so a write could undo them.
    if (latest.isGone) return;
    const previous = latest.read();
    const next = (update as (previous: State) => NonNullable<State>)(previous);
    if (next === previous) return;
    Object.assign(latest, { read: () => next });
    // If the setter refuses the write, this render takes it back.
    renderAgain([latest]);
    latest.set(next);
  };
}
