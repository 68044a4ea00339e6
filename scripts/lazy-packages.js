// A build plugin: each of these packages is loaded when one of its functions is first called.
// Together they take longer to load than a cached build spends in our plugin. The sources import them as usual, so that
// the compiler still runs in a browser.
import { createRequire } from 'node:module';

const PACKAGES = [
  '@babel/code-frame',
  '@babel/parser',
  '@jridgewell/remapping',
  '@jridgewell/sourcemap-codec',
  'jsonc-parser',
  'picomatch',
];

const PREFIX = '\0lazy:';

/** Only functions are passed on, so importing anything else fails the build. */
function standIn(name) {
  const exported = createRequire(import.meta.url)(name);
  const functions = Object.keys(exported).filter(
    (key) => key !== 'default' && typeof exported[key] === 'function',
  );
  return [
    `import { createRequire } from 'node:module';`,
    `let loaded;`,
    `const load = () => (loaded ??= createRequire(import.meta.url)('${name}'));`,
    ...functions.map((key) => `export const ${key} = (...args) => load().${key}(...args);`),
    typeof exported === 'function' ? `export default (...args) => load()(...args);` : '',
  ].join('\n');
}

export const lazyPackages = {
  name: 'lazy-packages',
  resolveId: {
    order: 'pre',
    handler: (id, importer) => (PACKAGES.includes(id) && !importer.endsWith('.d.ts') ? PREFIX + id : null),
  },
  load: (id) => (id.startsWith(PREFIX) ? standIn(id.slice(PREFIX.length)) : null),
};
