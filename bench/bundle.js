import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { transform } from 'jsx-directives';

/** A component's source as an application would ship it, with the runtime and without React. */
export function bundle(source, settings) {
  const stdin = {
    contents: transform(source).code,
    loader: 'jsx',
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  const shared = { bundle: true, write: false, jsx: 'automatic', external: ['react', 'react/*'] };
  return buildSync({ stdin, ...shared, ...settings }).outputFiles[0].text;
}
