/** The one place where options as written become options in effect. Everything else receives the result. */
import { dirname } from 'node:path';
import {
  isRecord,
  type Options,
  OptionsError,
  type ResolvedOptions,
  resolveOptions,
} from '../../compiler/index.ts';
import { hashOf } from '../hash.ts';
import { BUILD } from '../version.ts';
import { type ConfigFile, readConfigFile } from './config-file.ts';
import { definitionFiles, loadDirectives } from './directives.ts';
import { loadedText } from './loaded-text.ts';
import { CONFIG_NAME, findSettingsFile, SHADCN_NAME, settingsStamp } from './settings.ts';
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
}

const loaded = new WeakMap<object, Map<string, { stamp: string; project: ProjectOptions }>>();

/**
 * The way in for every host. Each option of `written` wins over the one in the project's configuration file.
 * A host may ask for each file: it gets the same result for the same object until a settings file changes.
 * @throws OptionsError
 */
export function loadProjectOptions(
  written: unknown,
  directory: string,
  { root = directory, origin }: Whereabouts = {},
): ProjectOptions {
  const key = `${directory}\0${root}`;
  const stamp = settingsStamp(root);
  const known = loaded.get(written as object)?.get(key);
  if (known?.stamp === stamp) return known.project;

  const path = findSettingsFile(CONFIG_NAME, root);
  const config = path === undefined ? undefined : readConfigFile(path);
  const given = Object.entries(isRecord(written) ? written : {}).filter(([, value]) => value !== undefined);
  const merged = isRecord(written) ? { ...config?.options, ...Object.fromEntries(given) } : written;
  const isFromConfig = (name: string): boolean =>
    !!config && name in config.options && !given.some(([own]) => own === name);

  try {
    const modulesFrom = path && isFromConfig('directives') ? dirname(path) : directory;
    const options = loadOptions(merged, modulesFrom);
    const shadcn = findSettingsFile(SHADCN_NAME, root);
    if (shadcn) options.models = mergeModels(readShadcnModels(shadcn), options.models);
    const files = definitionFiles((merged as Options).directives ?? [], modulesFrom);
    const project = {
      options,
      files,
      fingerprint: hashOf(BUILD, written, stamp, ...files.map(loadedText)),
    };
    loaded.set(written as object, (loaded.get(written as object) ?? new Map()).set(key, { stamp, project }));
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
