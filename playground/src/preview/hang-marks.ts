/**
 * Remembers a script that froze the page, so that it is not run again unasked.
 * Where a frame shares the page's thread nothing can be written afterwards, so marks are set first and then cleared.
 */
import { stored } from '../storage.ts';

/** Lasts until the first render. It outlives a tab that had to be closed. */
const starting = stored('localStorage', 'starting');
/** Lasts until the page is left in good order. It is per tab, as other tabs may run the same code. */
const running = stored('sessionStorage', 'running');

function hashOf(script: string): string {
  let hash = 0;
  for (let index = 0; index < script.length; index++)
    hash = (Math.imul(hash, 31) + script.charCodeAt(index)) | 0;
  return String(hash);
}

const suspects = new Set([starting.get(), running.get()]);

export const hasHung = (script: string): boolean => suspects.has(hashOf(script));

export function markStarted(script: string): void {
  const hash = hashOf(script);
  suspects.delete(hash);
  starting.set(hash);
  running.set(hash);
}

export const markAnswered = (): void => starting.set(undefined);

addEventListener('pagehide', () => running.set(undefined));
