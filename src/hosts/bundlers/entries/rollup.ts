import type { BundlerOptions } from '../build.ts';
import { rollupPlugin } from '../rollup-plugin.ts';

// Spelled out, so that these types do not need Rolldown's.
const plugin: (options?: BundlerOptions) => { name: string } = rollupPlugin;

export default plugin;
