import { existsSync, realpathSync } from 'node:fs';
import { directivePattern } from '../compiler/filter.ts';
import {
  checkKeys,
  isRecord,
  type Options,
  type ResolvedOptions,
  resolveOptions,
} from '../compiler/options.ts';
import { trackOptions } from '../config/caching.ts';
import { type FileOptions, selectFiles } from './files.ts';

export interface BundlerOptions extends Options, FileOptions {}

/** The options as they apply under one root. */
export interface Project {
  options: ResolvedOptions;
  /** The modules that define custom directives. */
  definitions: string[];
  /** Matches the text of every file that needs compiling. */
  pattern: RegExp;
  /** The file behind a module's id, if that is one to compile. */
  fileOf(id: string): string | undefined;
}

export function checkOptions(options: unknown): void {
  const known = resolveOptions(isRecord(options) ? {} : options);
  checkKeys(options as object, [...Object.keys(known), 'include', 'exclude']);
}

export function loadProject({ include, exclude, ...rest }: BundlerOptions, directory: string): Project {
  // Bundlers name modules by their real paths.
  const root = existsSync(directory) ? realpathSync(directory) : directory;
  const { options, files } = trackOptions(rest, root);
  return {
    options,
    definitions: files,
    pattern: directivePattern(options),
    fileOf: selectFiles({ include, exclude }, root),
  };
}
