/** What the persistent caches of webpack and its kin need. */
import { dirname } from 'node:path';
import { hasChangedSinceLoad, restartNotice } from '../../node/options/loaded-text.ts';
import { settingsFiles } from '../../node/options/settings.ts';

export interface CachingContext {
  addDependency(file: string): void;
  addMissingDependency?(file: string): void;
  cacheable(isCacheable: boolean): void;
  emitWarning(warning: Error): void;
}

const reported = new Set<string>();

/** Ties the module that is being loaded to the settings files. Call it before they are read, which may fail. */
export function dependOnSettings(context: CachingContext, root: string, isTurbopack = false): void {
  const { found, missing } = settingsFiles(root);
  // Turbopack fails on a dependency outside its own root, and does not tell a loader where that is.
  const isAllowed = (file: string): boolean => !isTurbopack || dirname(file) === root;
  for (const file of found.filter(isAllowed)) context.addDependency(file);
  for (const file of missing.filter(isAllowed)) context.addMissingDependency?.(file);
}

/** Ties the module that is being loaded to the modules that define custom directives. */
export function dependOn(context: CachingContext, files: string[]): void {
  for (const file of files) {
    context.addDependency(file);
    if (!hasChangedSinceLoad(file)) continue;
    // Output of the old definitions must not be cached as that of the new ones.
    context.cacheable(false);
    if (!reported.has(file)) context.emitWarning(plainError(restartNotice(file)));
    reported.add(file);
  }
}

/** Our own frames would bury the user's fault, and webpack cannot cache an error of another class. */
export const plainError = (message: string): Error =>
  Object.assign(new Error(message), { stack: '', hideStack: true });
