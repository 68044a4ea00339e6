// Node 20 cannot import TypeScript, so the scripts that write docs bundle what they need of the sources.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** The exports of a module, given its path from the root of the repository. */
export function importSource(path) {
  const entryPoints = [fileURLToPath(new URL(`../${path}`, import.meta.url))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}
