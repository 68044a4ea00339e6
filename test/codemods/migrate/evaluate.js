import { transformSync } from '@swc/core';
import { transform } from '../../../src/index.ts';
import { createModules } from '../../support/modules.js';

/** Our compiler, then SWC for the JSX and the types. */
export const compileWith = (options) => (source, filename) =>
  transformSync(transform(source, { filename, ...options }).code, {
    swcrc: false,
    isModule: 'unknown',
    jsc: {
      target: 'es2022',
      parser: filename.endsWith('.tsx')
        ? { syntax: 'typescript', tsx: true }
        : { syntax: 'ecmascript', jsx: true },
      transform: { react: { runtime: 'automatic' } },
    },
  }).code;

/** Runs the files, of which `main` may import the others, and returns its exports with their modules. */
export function evaluateAll(sources, main, compile) {
  const modules = createModules({ compile });
  for (const [filename, source] of sources) if (filename !== main) modules.evaluate(source, filename);
  return { modules, exports: modules.evaluate(sources.get(main), main) };
}
