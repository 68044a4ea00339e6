import type { BundlerOptions } from '../project.ts';
import { rollupPlugin } from '../rollup-plugin.ts';

// Spelled out, so that these types do not need Rolldown's.
const plugin: (options?: BundlerOptions) => { name: string } = rollupPlugin;

export default plugin;
