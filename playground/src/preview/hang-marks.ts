/**
 * Remembers a script that froze the page, so that it is not run again unasked.
 * Where a frame shares the page's thread nothing can be written afterwards, so marks are set first and then cleared.
 */
import { stored } from '../storage.ts';

/** Lasts until the first render. It outlives a tab that had to be closed. */
const starting = stored('localStorage', 'starting');
/** The script that is running, and when it last answered. It is per tab, as other tabs may run the same code. */
const running = stored('sessionStorage', 'running');

/** A duplicated tab gets a copy of that mark, but from a script that answered a moment ago. */
const SILENCE = 3000;

function hashOf(script: string): string {
  let hash = 0;
  for (let index = 0; index < script.length; index++)
    hash = (Math.imul(hash, 31) + script.charCodeAt(index)) | 0;
  return String(hash);
}

const [lastRun, answeredAt] = running.get()?.split(' ') ?? [];
const suspects = new Set([starting.get(), performance.timeOrigin - Number(answeredAt) > SILENCE && lastRun]);

export const hasHung = (script: string): boolean => suspects.has(hashOf(script));

export function markStarted(script: string): void {
  suspects.delete(hashOf(script));
  starting.set(hashOf(script));
  markAlive(script);
}

// A hidden page asks for no answers, so its mark would grow old.
export const markAlive = (script: string): void =>
  running.set(document.hidden ? undefined : `${hashOf(script)} ${Date.now()}`);
export const markAnswered = (): void => starting.set(undefined);
export const markStopped = (): void => running.set(undefined);

// The mark was that of another tab, whose script has now answered.
addEventListener('storage', ({ oldValue }) => oldValue && suspects.delete(oldValue));
addEventListener('pagehide', markStopped);
document.addEventListener('visibilitychange', markStopped);
