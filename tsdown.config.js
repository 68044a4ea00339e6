import { defineConfig } from 'tsdown';

const shared = { format: ['esm', 'cjs'], fixedExtension: false, dts: true, logLevel: 'warn' };

export default defineConfig([
  {
    ...shared,
    platform: 'node',
    entry: { index: 'src/index.ts', babel: 'src/babel/index.ts', cli: 'src/cli/index.ts' },
  },
  {
    ...shared,
    platform: 'neutral',
    target: 'es2020',
    outDir: 'dist/runtime',
    entry: { index: 'runtime/index.ts' },
  },
]);
