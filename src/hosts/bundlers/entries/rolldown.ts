import type { Plugin } from 'rolldown';
import type { BundlerOptions } from '../build.ts';
import { rollupPlugin } from '../rollup-plugin.ts';

const plugin: (options?: BundlerOptions) => Plugin = rollupPlugin;

export default plugin;
