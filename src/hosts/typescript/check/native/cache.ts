/** Keeps lowered files between runs. TypeScript 7 is so fast that lowering them anew would be a third of the time. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { hashOf } from '../../../../node/hash.ts';
import type { ProjectOptions } from '../../../../node/options/index.ts';
import type { LoweredFiles } from '../files.ts';

export interface Cache {
  /** An entry holds its source, which says whether it is still good. */
  files: LoweredFiles;
  save(files: LoweredFiles): void;
}

function findPackages(directory: string): string | undefined {
  const path = join(directory, 'node_modules');
  if (existsSync(path)) return path;
  return dirname(directory) === directory ? undefined : findPackages(dirname(directory));
}

/** A cache that cannot be read or written costs only time. */
export function openCache(configPath: string | undefined, { options, fingerprint }: ProjectOptions): Cache {
  const packages = configPath && findPackages(dirname(configPath));
  // The functions of a custom directive may depend on anything.
  if (!packages || options.directives.length > 0) return { files: new Map(), save() {} };

  const path = join(packages, '.cache/jsx-directives', hashOf(configPath));
  // This module's name holds a hash of the build, which tells apart two git installs of one version.
  const stamp = hashOf(fingerprint, import.meta.url);
  let files: LoweredFiles = new Map();
  try {
    const saved = deserialize(readFileSync(path)) as { stamp: string; files: LoweredFiles };
    if (saved.stamp === stamp) files = saved.files;
  } catch {
    // The first run.
  }

  function save(next: LoweredFiles): void {
    if ([...next].every(([name, file]) => files.get(name) === file)) return;
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(`${path}.${process.pid}`, serialize({ stamp, files: next }));
      renameSync(`${path}.${process.pid}`, path);
    } catch {
      // A read-only install.
    }
  }
  return { files, save };
}
