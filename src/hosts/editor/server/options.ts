/** Each file's options, kept until one of the files that they came from changes. */
import { existsSync, unwatchFile, watchFile } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ResolvedOptions, resolveOptions } from '../../../compiler/index.ts';
import { ancestorsOf, packageRootOf } from '../../../node/ancestors.ts';
import { CONFIG_NAME, findOwnFile, settingsToWatch } from '../../../node/options/settings.ts';
import { findPlugins, readProjectOptions, referencesIn } from '../../../typescript/options.ts';

export interface Loaded {
  options: ResolvedOptions;
  /** Why the configured options are not in use. */
  error?: string;
}

const POLLING_MS = 1000;

export class Options {
  readonly #byFolder = new Map<string, Loaded>();
  readonly #byProject = new Map<string, Loaded>();
  readonly #watched = new Set<string>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  of(fileName: string): Loaded {
    const loaded = this.#byFolder.get(dirname(fileName)) ?? this.#load(fileName);
    this.#byFolder.set(dirname(fileName), loaded);
    return loaded;
  }

  close(): void {
    for (const path of this.#watched) unwatchFile(path);
  }

  #load(fileName: string): Loaded {
    const folders = ancestorsOf(fileName);
    const nearest = folders
      .flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)))
      .find(existsSync);
    // Vite's templates have a tsconfig.json that only refers to the real ones beside it.
    const configs = nearest
      ? [nearest, ...referencesIn(nearest).filter((path) => folders.includes(dirname(path)))]
      : [];
    const config = configs.find((path) => findPlugins(path)) ?? nearest;
    const base = config ? dirname(config) : (packageRootOf(fileName) ?? dirname(fileName));
    // A package inside the project may have a configuration of its own.
    const root = dirname(findOwnFile(CONFIG_NAME, dirname(fileName), base) ?? join(base, CONFIG_NAME));

    const known = this.#byProject.get(`${config} ${root}`);
    if (known) return known;
    const inherited = config && findPlugins(config)?.path;
    for (const path of [...configs, ...(inherited ? [inherited] : []), ...settingsToWatch(root)])
      this.#watch(path);
    let loaded: Loaded;
    try {
      loaded = { options: readProjectOptions(config, root).options };
    } catch (error) {
      loaded = { options: resolveOptions(), error: error instanceof Error ? error.message : String(error) };
    }
    this.#byProject.set(`${config} ${root}`, loaded);
    return loaded;
  }

  /** It polls, because not every editor can watch files for us. */
  #watch(path: string): void {
    if (this.#watched.has(path)) return;
    this.#watched.add(path);
    watchFile(path, { interval: POLLING_MS, persistent: false }, (now, before) => {
      // Node also calls this once for a file that is not there.
      if (now.mtimeMs === before.mtimeMs) return;
      this.#byFolder.clear();
      this.#byProject.clear();
      this.#onChange();
    });
  }
}
