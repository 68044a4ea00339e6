/**
 * Notices changes to the files of some projects, with one watcher for each folder.
 *
 * Neither TypeScript nor a library does this job. TypeScript 7's API has no watch mode. chokidar opens a watcher for
 * every file as well, which for 5,000 files took 1.4 s where this takes 20 ms, and
 * @parcel/watcher would add a native module to every install for the sake of one flag.
 */
import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isFolder, isSkipped } from '../../../node/inputs.ts';
import { isScript } from '../../../syntax/extensions.ts';

/** Editors and git write in bursts. */
const SETTLE_MS = 100;

const isInput = (name: string): boolean => isScript(name) || name.endsWith('.json');

export class Changes {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #changed = new Set<string>();
  #wake: (() => void) | undefined;

  /** Watches a folder and those in it. Node's own `recursive` would go through node_modules. */
  watchTree(folder: string): void {
    if (!this.#watch(resolve(folder))) return;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && !isSkipped(entry.name)) this.watchTree(join(folder, entry.name));
    }
  }

  watchFiles(paths: string[]): void {
    for (const path of paths) if (!path.includes('/node_modules/')) this.#watch(dirname(resolve(path)));
  }

  /** Waits for a change, which may have come already, to anything but `outputs` and their folders. */
  async next(outputs: string[]): Promise<void> {
    const own = new Set<string>();
    for (const output of outputs) {
      for (let path = resolve(output); !own.has(path); path = dirname(path)) own.add(path);
    }
    for (;;) {
      if (this.#changed.size === 0) await new Promise<void>((wake) => (this.#wake = wake));
      await setTimeout(SETTLE_MS);
      const changed = [...this.#changed];
      this.#changed.clear();
      if (changed.some((path) => !own.has(path))) return;
    }
  }

  /** Whether the folder exists. */
  #watch(folder: string): boolean {
    if (!isFolder(folder)) return false;
    if (this.#watchers.has(folder)) return true;
    const watcher = watch(folder, (event, name) => {
      if (!name || isSkipped(name)) return;
      const path = join(folder, name);
      // A folder that was replaced needs a new watcher.
      const wasFolder = event === 'rename' && this.#forget(path);
      if (!wasFolder && !isInput(name) && !isFolder(path)) return;
      this.#changed.add(path);
      this.#wake?.();
    });
    this.#watchers.set(
      folder,
      watcher.on('error', () => this.#forget(folder)),
    );
    return true;
  }

  #forget(folder: string): boolean {
    for (const [path, watcher] of this.#watchers) {
      if (path !== folder && !path.startsWith(join(folder, '/'))) continue;
      watcher.close();
      if (path !== folder) this.#watchers.delete(path);
    }
    return this.#watchers.delete(folder);
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
  }
}
