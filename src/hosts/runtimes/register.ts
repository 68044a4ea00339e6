/** `node --import jsx-directives/register --import tsx`: lowers directives for the loader that compiles JSX. */
import Module, { type LoadFnOutput, register } from 'node:module';
import { isOurs } from './lower.ts';
import { awaited, awaitIfCommonJs, interceptReads } from './reads.ts';

type SyncLoad = (
  url: string,
  context: object,
  next: (url: string, context: object) => LoadFnOutput,
) => LoadFnOutput;

// The build puts it beside this module.
register('./register-hooks.js', import.meta.url);
interceptReads();

// From these releases on, tsx runs its hooks in this thread. Before them, a hook here makes Node fail on CommonJS.
const SYNC_HOOKS_SINCE = ['22.22.3', '24.11.1', '25.1.0'];
const { node } = process.versions;
const since = SYNC_HOOKS_SINCE.find((each) => parseInt(each, 10) >= parseInt(node, 10)) ?? node;
if (node.localeCompare(since, 'en', { numeric: true }) >= 0) {
  (Module as unknown as { registerHooks(hooks: { load: SyncLoad }): void }).registerHooks({
    load(url, context, next) {
      const loaded = next(url, context);
      awaitIfCommonJs(url, loaded);
      return loaded;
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
