/** The one place where options as written become options in effect. Everything else receives the result. */
import { dirname, join, resolve } from 'node:path';
import {
  isRecord,
  type Options,
  OptionsError,
  type ResolvedOptions,
  resolveOptions,
} from '../../compiler/index.ts';
import { DEPENDENCY } from '../../syntax/extensions.ts';
import { dependsOn } from '../ancestors.ts';
import { hashOf } from '../hash.ts';
import { BUILD } from '../version.ts';
import { type ConfigFile, readConfigFile } from './config-file.ts';
import { definitionFiles, loadDirectives } from './directives.ts';
import { loadedText } from './loaded-text.ts';
import { CONFIG_NAME, findOwnFile, findSettingsFile, SHADCN_NAME, settingsStamp } from './settings.ts';
import { mergeModels, readShadcnModels } from './shadcn.ts';

/** A project's options, with what a tool that caches compiled files must know besides their text. */
export interface ProjectOptions {
  options: ResolvedOptions;
  /** The modules that define custom directives. */
  files: string[];
  /** Changes with our build, the options, the settings files and the text of `files`. */
  fingerprint: string;
}

/**
 * Checks options and loads the modules that they name, starting from `directory`.
 * @throws OptionsError
 */
export function loadOptions(written: unknown, directory = process.cwd()): ResolvedOptions {
  return resolveOptions(written, (entries, prefix) => loadDirectives(entries, prefix, directory));
}

export interface Whereabouts {
  /** Where the search for settings files starts. The default is the folder that the options were written in. */
  root?: string;
  /** The file that the options were written in, for messages. */
  origin?: string | ConfigFile;
  /** A folder of another package, whose own settings files take the place of the root's. */
  own?: string;
}

const loaders = new WeakMap<ResolvedOptions, { root: string; load(own: string): ProjectOptions }>();

/**
 * One build or command may reach into several packages. If `file` has settings files of its own, this is the project that
 * `options` would have been with those.
 * @throws OptionsError
 */
export function projectFor(options: ResolvedOptions, file: string | undefined): ProjectOptions | undefined {
  const loader = loaders.get(options);
  if (!loader || !file || DEPENDENCY.test(file)) return undefined;
  const found = [CONFIG_NAME, SHADCN_NAME].flatMap(
    (name) => findOwnFile(name, dirname(resolve(file)), loader.root) ?? [],
  );
  const [nearest] = found.map((path) => dirname(path)).sort((a, b) => b.length - a.length);
  return nearest ? loader.load(nearest) : undefined;
}

export const optionsFor = (options: ResolvedOptions, file: string): ResolvedOptions =>
  projectFor(options, file)?.options ?? options;

const loaded = new WeakMap<object, Map<string, { stamp: string; project: ProjectOptions }>>();

/**
 * The way in for every host. Each option of `written` wins over the one in the project's configuration file.
 * A host may ask for each file: it gets the same result for the same object until a settings file changes.
 * @throws OptionsError
 */
export function loadProjectOptions(
  written: unknown,
  directory: string,
  { root = directory, origin, own }: Whereabouts = {},
): ProjectOptions {
  const key = `${directory}\0${root}\0${own}`;
  const stamp = settingsStamp(root) + (own ? settingsStamp(own) : '');
  const known = loaded.get(written as object)?.get(key);
  if (known?.stamp === stamp) return known.project;

  const find = (name: string): string | undefined =>
    (own && findOwnFile(name, own, root)) || findSettingsFile(name, root);
  const path = find(CONFIG_NAME);
  const config = path === undefined ? undefined : readConfigFile(path);
  const given = Object.entries(isRecord(written) ? written : {}).filter(([, value]) => value !== undefined);
  const merged = isRecord(written) ? { ...config?.options, ...Object.fromEntries(given) } : written;
  const isFromConfig = (name: string): boolean =>
    !!config && name in config.options && !given.some(([own]) => own === name);

  try {
    const modulesFrom = path && isFromConfig('directives') ? dirname(path) : directory;
    const options = loadOptions(merged, modulesFrom);
    const shadcn = find(SHADCN_NAME);
    if (shadcn) options.models = mergeModels(readShadcnModels(shadcn), options.models);
    const manifest = join(root, 'package.json');
    if (dependsOn(manifest, 'preact'))
      options.preact = dependsOn(manifest, 'react') ? 'beside-react' : 'alone';
    const files = definitionFiles((merged as Options).directives ?? [], modulesFrom);
    const project = {
      options,
      files,
      fingerprint: hashOf(BUILD, written, stamp, options.preact, ...files.map(loadedText)),
    };
    loaded.set(written as object, (loaded.get(written as object) ?? new Map()).set(key, { stamp, project }));
    loaders.set(options, {
      root,
      load: (folder) => loadProjectOptions(written, directory, { root, origin, own: folder }),
    });
    return project;
  } catch (error) {
    if (!(error instanceof OptionsError)) throw error;
    // Every message about an option names it in this way.
    const option = /option "(.*?)"/.exec(error.message)?.[1] ?? '';
    const source = isFromConfig(option) || isFromConfig(option.replace(/[.[].*/, '')) ? config : origin;
    if (!source) throw error;
    const place = typeof source === 'string' ? source : source.placeOf(option);
    throw new OptionsError(`${place}: ${error.message}`, { cause: error });
  }
}
