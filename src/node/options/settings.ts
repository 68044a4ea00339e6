/** Finds the files that hold a project's settings. Caches and watchers ask here what they must keep an eye on. */
import { readFileSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { ancestorsOf } from '../ancestors.ts';
import { hashOf } from '../hash.ts';

export const CONFIG_NAME = 'jsx-directives.config.json';
export const SHADCN_NAME = 'components.json';

/** Each is looked for in the project's root, and then upwards. The nearest file of a name is the one that counts. */
const SETTINGS_NAMES = [CONFIG_NAME, SHADCN_NAME];

interface Search {
  found: string[];
  /** The places that were tried first. A new file in one of them would take over. */
  missing: string[];
}

const places = new Map<string, string[]>();

/** Kept, as hosts search for every file that they compile. */
function placesOf(first: string, name: string): string[] {
  const paths = places.get(first) ?? ancestorsOf(first).map((folder) => join(folder, name));
  places.set(first, paths);
  return paths;
}

function search(name: string, root: string): Search {
  const paths = placesOf(resolve(root, name), name);
  const index = paths.findIndex(isFile);
  return index < 0
    ? { found: [], missing: paths }
    : { found: paths.slice(index, index + 1), missing: paths.slice(0, index) };
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A folder on the way may be closed to us, or be a file: ESLint names a code block `README.md/0.jsx`.
    return false;
  }
}

export const findSettingsFile = (name: string, root: string): string | undefined =>
  search(name, root).found[0];

/** The nearest file of a name from `folder` upwards, short of the folders that a search from `root` covers. */
export function findOwnFile(name: string, folder: string, root: string): string | undefined {
  const covered = placesOf(resolve(root, name), name);
  return placesOf(resolve(folder, name), name).find((path) => !covered.includes(path) && isFile(path));
}

/** It reads no file, so it works even while one has a mistake in it. */
export function settingsFiles(root: string): Search {
  const searches = SETTINGS_NAMES.map((name) => search(name, root));
  return {
    found: searches.flatMap(({ found }) => found),
    missing: searches.flatMap(({ missing }) => missing),
  };
}

/** The files that exist and those that may appear in the root, for watchers that should not cover every parent folder. */
export function settingsToWatch(root: string): string[] {
  return [...new Set([...settingsFiles(root).found, ...SETTINGS_NAMES.map((name) => resolve(root, name))])];
}

/** Changes when a settings file is edited, added or removed. It holds no absolute path, so it is the same on every machine. */
export function settingsStamp(root: string): string {
  const files = settingsFiles(root).found.map((path) => [relative(root, path), readFileSync(path, 'base64')]);
  return files.length === 0 ? '' : hashOf(files);
}
