/** `node --import jsx-directives/register --import tsx`: lowers directives for the loader that compiles JSX. */
import Module, { type LoadFnOutput, syncBuiltinESMExports } from 'node:module';
import { checkOtherLanguage, isOurs, lowerModule } from './lower.ts';
import { awaited, awaitIfCommonJs, interceptReads } from './reads.ts';

type SyncLoad = (
  url: string,
  context: object,
  next: (url: string, context: object) => LoadFnOutput,
) => LoadFnOutput;

type Hooks = { register(...args: unknown[]): void; registerHooks(hooks: { load?: SyncLoad }): unknown };

const hooks = Module as unknown as Hooks;
const { register, registerHooks } = hooks;
// The build puts these hooks beside this module.
const joinThread = (): void => register('./register-hooks.js', import.meta.url);
interceptReads();

// From these releases on, tsx runs its hooks in this thread. Before them, a hook here makes Node fail on CommonJS.
const SYNC_HOOKS_SINCE = ['22.22.3', '24.11.1', '25.1.0'];
const { node } = process.versions;
const since = SYNC_HOOKS_SINCE.find((each) => parseInt(each, 10) >= parseInt(node, 10)) ?? node;
// Node 26 warns of hooks in a thread of their own. There we need one only to go before another loader that starts it.
let isInThread = parseInt(node, 10) < 26;
if (isInThread) joinThread();

// A loader that reads a file itself, as MDX's does, never calls an earlier hook. So a guard follows each later loader.
hooks.register = (...args) => {
  if (!isInThread) joinThread();
  isInThread = true;
  register(...args);
  register('./register-guard.js', import.meta.url);
};
if (typeof registerHooks === 'function') {
  hooks.registerHooks = (theirs) => {
    const registered = registerHooks(theirs);
    // On some releases, a first `load` hook here would make Node fail on CommonJS.
    if (theirs.load)
      registerHooks({ load: (url, context, next) => checkOtherLanguage(url, next(url, context)) });
    return registered;
  };
}
syncBuiltinESMExports();

if (node.localeCompare(since, 'en', { numeric: true }) >= 0) {
  registerHooks({
    load(url, context, next) {
      const loaded = next(url, context);
      awaitIfCommonJs(url, loaded);
      return isInThread ? loaded : lowerModule(url, loaded);
    },
  });
}

// `require` has no chain of hooks on Node 20.
const prototype = Module.prototype as unknown as { load(file: string): void };
const { load } = prototype;
prototype.load = function (file) {
  if (isOurs(file)) awaited.add(file);
  try {
    load.call(this, file);
  } finally {
    awaited.delete(file);
  }
};
