/** Node's hook for `import`. It is registered first, so it gets a file from disk, and later hooks get our result. */
import type { LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isOurs, lower } from './lower.ts';

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  // A CommonJS module comes without its source, and is read by `require`.
  if (!isOurs(file) || loaded.source == null) return loaded;
  const source = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
  return { ...loaded, source: lower(source, file) };
};
