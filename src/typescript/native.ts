/** Loads the API of TypeScript 7, which runs as a process of its own. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { type Install, unknownBuild } from './install.ts';

/** The text that TypeScript is to get for a file, if not the one on disk. */
export type Read = (fileName: string) => string | undefined;

export interface NativeModule<Api> {
  API: new (options: { cwd: string; fs: object; runExternalCode?: boolean }) => Api;
  /** Our own: whether the process may start the project's content mappers. */
  runExternalCode?: boolean;
  /** TypeScript 7.0 has none, and takes `undefined` for both. */
  serverFS?: Partial<Record<'useOS' | 'noop', symbol>>;
}

/** @throws UsageError */
export function requireNative<Module>(install: Install, flavour: 'sync' | 'async'): Module {
  const require = createRequire(join(install.directory, 'package.json'));
  const entries = install.isEarly ? [`unstable/${flavour}`] : [flavour, 'fs'];
  try {
    return Object.assign({}, ...entries.map((entry) => require(`typescript/${entry}`)));
  } catch {
    throw unknownBuild(install);
  }
}

/** Starts the process. It writes nothing, and reads from the disk what `read` does not give. */
export function startApi<Api>(
  { API, serverFS: { useOS, noop } = {}, runExternalCode }: NativeModule<Api>,
  read: Read,
): Api {
  const fs = {
    readFile: (fileName: string) => read(fileName) ?? useOS,
    directoryExists: useOS,
    fileExists: useOS,
    getAccessibleEntries: useOS,
    realpath: useOS,
    stat: useOS,
    writeFile: noop,
    removeFile: noop,
  };
  // By default Go collects garbage each time its heap doubles, which is often in so short a life.
  process.env.GOGC ??= '200';
  return new API({ cwd: process.cwd(), fs, runExternalCode });
}
