import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** The folders that hold `path`, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = dirname(resolve(path));
  return parent === resolve(path) ? [] : [parent, ...ancestorsOf(parent)];
}

/** The files called `name` in the folders that hold `path`, the nearest first. */
export const findAbove = (path: string, name: string): string[] =>
  ancestorsOf(path)
    .map((folder) => join(folder, name))
    .filter((file) => existsSync(file));

/**
 * Whether a package.json above `path` lists the package. Finding it in node_modules is not enough, as another package
 * may have brought it in.
 */
export const dependsOn = (path: string, name: string): boolean =>
  findAbove(path, 'package.json').some((file) => {
    try {
      const { dependencies, devDependencies } = JSON.parse(readFileSync(file, 'utf8').trimStart());
      return name in { ...dependencies, ...devDependencies };
    } catch {
      return false;
    }
  });

/** The folder of the nearest package.json above a file. */
export const packageRootOf = (file: string): string | undefined =>
  ancestorsOf(file).find((folder) => existsSync(join(folder, 'package.json')));

/** The version of the package that a file in `folder` would import. */
export function installedVersion(folder: string, name: string): string | undefined {
  try {
    return createRequire(join(resolve(folder), 'index.js'))(`${name}/package.json`).version;
  } catch {
    return undefined;
  }
}
