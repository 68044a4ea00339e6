import { lazyPackages } from './scripts/lazy-packages.js';
import { licences } from './scripts/licences.js';

// scripts/build.js runs these, and moves the result into dist/.
const shared = {
  fixedExtension: false,
  dts: true,
  clean: false,
  logLevel: 'warn',
  // A development dependency that the sources import is bundled, so that no app has to install it.
  deps: { onlyBundle: false },
  // Rolldown warns that 'use client' may be lost. It is not, as the runtime is built file for file.
  checks: { legacyCjs: false, pluginTimings: false, moduleLevelDirective: false },
};

const bundlers = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'rsbuild', 'esbuild'];
const hosts = {
  ...Object.fromEntries(bundlers.map((name) => [name, `src/hosts/bundlers/entries/${name}.ts`])),
  index: 'src/index.ts',
  babel: 'src/hosts/babel/index.ts',
  eslint: 'src/hosts/eslint/index.ts',
  loader: 'src/hosts/bundlers/entries/loader.ts',
  next: 'src/hosts/bundlers/entries/next.ts',
  jest: 'src/hosts/jest/index.ts',
  bun: 'src/hosts/runtimes/bun.ts',
  register: 'src/hosts/runtimes/register.ts',
};

// Every host needs these, and Node loads one module faster than a dozen.
const core = { name: 'core', test: /[\\/]src[\\/](syntax|compiler|emit|transform|node)\b(?!.*\.d\.ts$)/ };

// What `eject --runtime-file` copies from.
const helpers = {
  name: 'helpers',
  async generateBundle() {
    const { collectHelpers } = await import('./scripts/helpers.js');
    this.emitFile({
      type: 'asset',
      fileName: 'helpers.json',
      source: JSON.stringify(await collectHelpers()),
    });
  },
};

export default [
  {
    ...shared,
    platform: 'node',
    format: 'esm',
    outDir: 'dist',
    entry: {
      ...hosts,
      cli: 'src/cli/index.ts',
      'register-hooks': 'src/hosts/runtimes/register-hooks.ts',
      'register-guard': 'src/hosts/runtimes/register-guard.ts',
    },
    plugins: [helpers, lazyPackages, licences],
    outputOptions: { codeSplitting: { groups: [core] } },
  },
  {
    ...shared,
    platform: 'node',
    format: 'cjs',
    outDir: 'dist',
    entry: { ...hosts, typescript: 'src/hosts/editor/plugin/index.ts' },
    plugins: [lazyPackages],
  },
  {
    ...shared,
    platform: 'neutral',
    format: ['esm', 'cjs'],
    target: 'es2020',
    outDir: 'dist/runtime',
    // File for file, so that each 'use client' stays with its module.
    unbundle: true,
    entry: ['runtime/index.ts', 'runtime/tags.ts', 'runtime/react/index.ts', 'runtime/react/server.ts'],
  },
];
