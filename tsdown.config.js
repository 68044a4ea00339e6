// scripts/build.js runs these, and moves the result into dist/.
const shared = {
  fixedExtension: false,
  dts: true,
  clean: false,
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
};

const bundlers = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'rsbuild', 'esbuild'];
const hosts = {
  ...Object.fromEntries(bundlers.map((name) => [name, `src/bundlers/${name}.ts`])),
  index: 'src/index.ts',
  babel: 'src/babel/index.ts',
  eslint: 'src/eslint/index.ts',
  loader: 'src/bundlers/loader.ts',
  next: 'src/bundlers/next.ts',
  jest: 'src/bundlers/jest.ts',
};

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
    entry: { ...hosts, cli: 'src/cli/index.ts' },
    plugins: [helpers],
  },
  {
    ...shared,
    platform: 'node',
    format: 'cjs',
    outDir: 'dist',
    entry: { ...hosts, typescript: 'src/typescript/index.ts' },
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
