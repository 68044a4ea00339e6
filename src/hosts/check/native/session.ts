/** Loads TypeScript 7's API, and starts its process. */
import { type Install, unknownBuild } from '../../../typescript/install.ts';
import { requireNative, startApi } from '../../../typescript/native.ts';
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
export function loadNative(install: Install): Native {
  if (install.isEarly) {
    const { API } = requireNative<{ API?: EarlyApi }>(install, 'async');
    if (!API || !('updateSnapshot' in API.prototype)) throw unknownBuild(install);
    return adaptEarlyApi(API);
  }
  // TypeScript asks us for every file, and the blocking API passes such calls much faster than the asynchronous one.
  const native = requireNative<Native>(install, 'sync');
  const isKnown =
    EXPORTS.every((name) => native[name]) && METHODS.every((name) => name in native.API.prototype);
  if (!isKnown) throw unknownBuild(install);
  return native;
}

/** A session remembers the files that it has read, so each one serves one check of one project. It writes nothing. */
export async function withSession<T>(native: Native, task: (session: Session) => Promise<T>): Promise<T> {
  const session: Session = { native, api: startApi(native, (fileName) => session.read?.(fileName)) };
  try {
    return await task(session);
  } finally {
    await session.api.close();
  }
}
