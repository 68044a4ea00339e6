/** Node's hook for `import`. It is registered first, so it gets a file from disk, and later hooks get our result. */
import type { LoadHook } from 'node:module';
import { lowerModule } from './lower.ts';
import { awaitIfCommonJs, interceptReads } from './reads.ts';

// These hooks have a thread of their own, and so their own `fs`.
interceptReads();

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  awaitIfCommonJs(url, loaded);
  return lowerModule(url, loaded);
};
