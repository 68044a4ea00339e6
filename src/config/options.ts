import { type ResolvedOptions, resolveOptions } from '../compiler/options.ts';
import { loadDirectives } from './directives.ts';

/** Checks options and loads the modules that they name, starting from `directory`. */
export function loadOptions(options: unknown, directory = process.cwd()): ResolvedOptions {
  return resolveOptions(options, (entries, prefix) => loadDirectives(entries, prefix, directory));
}
