import { createRequire } from 'node:module';

/** Caches tell releases apart by it. */
export const { version: VERSION } = createRequire(import.meta.url)('jsx-directives/package.json') as {
  version: string;
};
