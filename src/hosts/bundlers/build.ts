import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  checkKeys,
  isRecord,
  OPTION_NAMES,
  type Options,
  OptionsError,
  patternForBuilds,
  type ResolvedOptions,
} from '../../compiler/index.ts';
import { openCache } from '../../node/cache.ts';
import { loadProjectOptions, projectFor, type ProjectOptions } from '../../node/options/index.ts';
import { type TransformResult, transformWith } from '../../transform.ts';
import { type FileOptions, selectFiles } from './files.ts';

export const PLUGIN_NAME = 'jsx-directives';

export interface BundlerOptions extends Options, FileOptions {}

/** The options as they apply under one root. */
export interface Build {
  root: string;
  /** The options as they are now. A watcher outlives an edit to a settings file, so ask again for each file. */
  load(file?: string): ProjectOptions;
  /** The file behind a module's id, if that is one to compile. */
  fileOf(id: string): string | undefined;
  /**
   * `transformWith` under the options as they are now, with the cache.
   * @throws CompileError, OptionsError
   */
  transform(source: string, file: string, needsMap?: boolean): TransformResult;
}

export function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw new OptionsError('The options of jsx-directives must be an object.');
  checkKeys(options, [...OPTION_NAMES, 'include', 'exclude']);
}

/** A project that serves one build, `isOneBuild`, spares each file the search for changed settings. */
export function openBuild(
  { include, exclude, ...rest }: BundlerOptions,
  directory: string,
  isOneBuild = false,
): Build {
  // Bundlers name modules by their real paths.
  const root = existsSync(directory) ? realpathSync(directory) : directory;
  // A wrong option should stop the build at its start.
  const first = loadProjectOptions(rest, root);
  const byFolder = new Map<string, ProjectOptions>();
  function load(file?: string): ProjectOptions {
    const project = isOneBuild ? first : loadProjectOptions(rest, root);
    if (!file) return project;
    const own = byFolder.get(dirname(file)) ?? projectFor(project.options, file) ?? project;
    if (isOneBuild) byFolder.set(dirname(file), own);
    return own;
  }

  const transforms = new WeakMap<ResolvedOptions, Build['transform']>();
  function transform(source: string, file: string, needsMap = true): TransformResult {
    const { options } = load(file);
    const run = transforms.get(options) ?? cachedTransform(options, root);
    transforms.set(options, run);
    return run(source, file, needsMap);
  }
  return { root, load, transform, fileOf: selectFiles({ include, exclude }, root) };
}

function cachedTransform(options: ResolvedOptions, root: string): Build['transform'] {
  const pattern = patternForBuilds(options);
  const withMaps = openCache<TransformResult>(options, root, 'code and map');
  const withoutMaps = openCache<TransformResult>(options, root, 'code');
  return (source, file, needsMap) => {
    if (!pattern.test(source)) return { code: source, map: null };
    const cache = needsMap ? withMaps : withoutMaps;
    const result = cache.findOrMake(file, source, (given) => transformWith(given, source, file, needsMap));
    // Vite changes the map that it gets, which must not reach the cache.
    return result.map ? { ...result, map: structuredClone(result.map) } : result;
  };
}
