import { existsSync, realpathSync } from 'node:fs';
import { checkKeys, isRecord, OPTION_NAMES, type Options, OptionsError } from '../../compiler/index.ts';
import { loadProjectOptions, type ProjectOptions } from '../../node/options/index.ts';
import { type FileOptions, selectFiles } from './files.ts';

export interface BundlerOptions extends Options, FileOptions {}

/** The options as they apply under one root. */
export interface Project {
  root: string;
  /** The options as they are now. A watcher outlives an edit to a settings file, so ask again for each file. */
  load(): ProjectOptions;
  /** The file behind a module's id, if that is one to compile. */
  fileOf(id: string): string | undefined;
}

export function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw new OptionsError('The options of jsx-directives must be an object.');
  checkKeys(options, [...OPTION_NAMES, 'include', 'exclude']);
}

export function loadProject({ include, exclude, ...rest }: BundlerOptions, directory: string): Project {
  // Bundlers name modules by their real paths.
  const root = existsSync(directory) ? realpathSync(directory) : directory;
  const load = (): ProjectOptions => loadProjectOptions(rest, root);
  // A wrong option should stop the build at its start.
  load();
  return { root, load, fileOf: selectFiles({ include, exclude }, root) };
}
