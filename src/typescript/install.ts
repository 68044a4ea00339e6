/** Finds the TypeScript that `tsc` would be in the project. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { UsageError } from '../node/errors.ts';

export interface Install {
  directory: string;
  version: string;
  /** TypeScript 7, which is a program of its own rather than JavaScript. */
  isNative: boolean;
  /** TypeScript 7.0, whose API can check a project but not emit it. */
  isEarly: boolean;
}

function findManifest(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

/** @throws UsageError */
export function findTypeScript(directory: string): Install {
  const found =
    findManifest('typescript', join(directory, 'index.js')) ?? findManifest('typescript', import.meta.url);
  if (!found) throw new UsageError('check needs TypeScript. Install it: npm install --save-dev typescript');
  const read = (path: string) => JSON.parse(readFileSync(path, 'utf8')) as { name: string; version: string };

  // The package that installs 6 beside 7 only forwards to the real one.
  const isForwarder = read(found).name === '@typescript/typescript6';
  const manifest = (isForwarder && findManifest('@typescript/old', found)) || found;
  const { version } = read(manifest);
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major < 5 || (major === 5 && minor < 9)) {
    throw new UsageError(`check needs TypeScript 5.9 or later, but this project has ${version}.`);
  }
  return { directory: dirname(manifest), version, isNative: major >= 7, isEarly: major === 7 && minor === 0 };
}

/** `check` relies on parts of TypeScript that are not promised to stay. Without one, it must stop rather than guess. */
export const unknownBuild = ({ version, directory }: Install): UsageError =>
  new UsageError(
    `check does not know this build of TypeScript ${version}, in ${directory}. Update jsx-directives, or use an earlier TypeScript.`,
  );
