/** The one place where options as written become options in effect. Everything else receives the result. */
import { join } from 'node:path';
import { type Options, OptionsError, type ResolvedOptions, resolveOptions } from '../../compiler/index.ts';
import { findAbove } from '../ancestors.ts';
import { hashOf } from '../hash.ts';
import { VERSION } from '../version.ts';
import { definitionFiles, loadDirectives } from './directives.ts';
import { loadedText } from './loaded-text.ts';
import { mergeModels, readShadcnModels, SHADCN_FILE } from './shadcn.ts';

/** A project's options, with what a tool that caches compiled files must know besides their text. */
export interface ProjectOptions {
  options: ResolvedOptions;
  /** The modules that define custom directives. */
  files: string[];
  /** Changes with our version, the options and the text of `files`. */
  fingerprint: string;
}

/**
 * Checks options and loads the modules that they name, starting from `directory`.
 * @throws OptionsError
 */
export function loadOptions(written: unknown, directory = process.cwd()): ResolvedOptions {
  return resolveOptions(written, (entries, prefix) => loadDirectives(entries, prefix, directory));
}

const loaded = new WeakMap<object, Map<string, ProjectOptions>>();

/**
 * The way in for every host. One that asks for each file gets the same result for the same object and folder.
 * `origin` names the file that the options were written in, for messages.
 * @throws OptionsError
 */
export function loadProjectOptions(written: unknown, directory: string, origin?: string): ProjectOptions {
  const known = loaded.get(written as object)?.get(directory);
  if (known) return known;
  try {
    const options = loadOptions(written, directory);
    const [shadcn] = findAbove(join(directory, SHADCN_FILE), SHADCN_FILE);
    if (shadcn) options.models = mergeModels(readShadcnModels(shadcn), options.models);
    const files = definitionFiles((written as Options).directives ?? [], directory);
    const project = {
      options,
      files,
      fingerprint: hashOf(VERSION, written, options.models, ...files.map(loadedText)),
    };
    loaded.set(written as object, new Map(loaded.get(written as object)).set(directory, project));
    return project;
  } catch (error) {
    if (!origin || !(error instanceof OptionsError)) throw error;
    throw new OptionsError(`${origin}: ${error.message}`, { cause: error });
  }
}
