'use client';

import { useInsertionEffect, useState } from 'react';
import type { SetState } from '../state.ts';

/**
 * As `updaterOf`, for a row that may be written long after the render that showed it. The write builds on the latest
 * value, so it does not undo what has happened to the list since.
 */
export function useUpdater<State>(
  read: () => State,
  set: (next: NoInfer<NonNullable<State>>) => unknown,
): SetState<State> {
  const [[latest], renderAgain] = useState([{ read, set }] as const);
  // Before any effect of a child, which may write.
  useInsertionEffect(() => void Object.assign(latest, { read, set }));

  return (update) => {
    const previous = latest.read();
    const next = (update as (previous: State) => NonNullable<State>)(previous);
    if (next === previous) return;
    Object.assign(latest, { read: () => next });
    // If the setter refuses the write, this render takes it back.
    renderAgain([latest]);
    latest.set(next);
  };
}
