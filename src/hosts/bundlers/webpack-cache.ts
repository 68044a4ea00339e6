/** What the persistent caches of webpack and its kin need, for both the loader and the plugin. */
import { hasChangedSinceLoad, restartNotice } from '../../node/options/loaded-text.ts';

export interface CachingContext {
  addDependency(file: string): void;
  cacheable(isCacheable: boolean): void;
  emitWarning(warning: Error): void;
}

const reported = new Set<string>();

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
