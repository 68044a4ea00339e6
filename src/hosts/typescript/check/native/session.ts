/** Loads TypeScript 7's API, and starts its process. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Install, unknownBuild } from '../install.ts';
import type { Api, Native, Session } from './api.ts';
import { adaptEarlyApi, type EarlyApi } from './early-api.ts';

const EXPORTS: (keyof Native)[] = [
  'API',
  'serverFS',
  'sortAndDeduplicateDiagnostics',
  'formatDiagnostics',
  'formatDiagnosticsWithColorAndContext',
];

const METHODS: (keyof Api)[] = [
  'parseCommandLine',
  'parseConfigFile',
  'getTsBuildInfoEmitOutputFilePath',
  'createProgram',
  'createSnapshot',
  'createBuildOrchestrator',
  'close',
];

/** @throws UsageError */
export async function loadNative(install: Install): Promise<Native> {
  const { resolve } = createRequire(join(install.directory, 'package.json'));
  const load = async (entry: string): Promise<object> =>
    import(pathToFileURL(resolve(`typescript/${entry}`)).href);
  if (install.isEarly) {
    const { API } = (await load('unstable/async').catch(() => ({}))) as { API?: EarlyApi };
    if (!API || !('updateSnapshot' in API.prototype)) throw unknownBuild(install);
    return adaptEarlyApi(API);
  }
  // TypeScript asks us for every file, and the blocking API passes such calls much faster than the asynchronous one.
  const modules = await Promise.all([load('sync'), load('fs')]).catch(() => []);
  const native = Object.assign({}, ...modules) as Native;
  const isKnown =
    EXPORTS.every((name) => native[name]) && METHODS.every((name) => name in native.API.prototype);
  if (!isKnown) throw unknownBuild(install);
  return native;
}

/** A session remembers the files that it has read, so each one serves one check of one project. It writes nothing. */
export async function withSession<T>(native: Native, task: (session: Session) => Promise<T>): Promise<T> {
  const { useOS, noop } = native.serverFS;
  const fs = {
    readFile: (fileName: string) => session.read?.(fileName) ?? useOS,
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
  const session: Session = { native, api: new native.API({ cwd: process.cwd(), fs }) };
  try {
    return await task(session);
  } finally {
    await session.api.close();
  }
}
