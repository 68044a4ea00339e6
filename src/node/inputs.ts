import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isScript } from '../syntax/extensions.ts';
import { UsageError } from './errors.ts';

export interface Input {
  path: string;
  /**
   * Where its output goes. The argument `src` gives `a/b.jsx` for `src/a/b.jsx`; the argument `src/a/b.jsx` gives
   * `b.jsx`.
   */
  relativePath: string;
}

export const isSkipped = (name: string): boolean => name.startsWith('.') || name === 'node_modules';

export const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Resolves the links in a path whose last parts may not exist yet. */
export function realPath(path: string): string {
  const full = resolve(path);
  if (existsSync(full)) return realpathSync.native(full);
  return dirname(full) === full ? full : join(realPath(dirname(full)), basename(full));
}

/** The named files, and the source files below the named folders. */
export function findInputs(paths: string[], skips = isSkipped): Input[] {
  return paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`${path} does not exist.`);
    if (!stats.isDirectory()) return { path, relativePath: basename(path) };
    const inputs = walk(path, '', [], skips);
    if (inputs.length === 0) throw new UsageError(`${path} holds no JavaScript or TypeScript files.`);
    return inputs;
  });
}

function walk(root: string, folder: string, ancestors: string[], skips: typeof isSkipped): Input[] {
  // Links are followed, and one may lead back up.
  const real = realpathSync(join(root, folder));
  if (ancestors.includes(real)) return [];
  const names = readdirSync(real).filter((name) => !skips(name));
  return names.sort().flatMap((name) => {
    const relativePath = join(folder, name);
    const path = join(root, relativePath);
    if (isFolder(path)) return walk(root, relativePath, [...ancestors, real], skips);
    return isScript(name.toLowerCase()) ? { path, relativePath } : [];
  });
}
