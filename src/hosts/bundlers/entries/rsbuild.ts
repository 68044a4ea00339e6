import { unplugin } from '../webpack-plugin.ts';
import type { BundlerOptions } from '../project.ts';

// Spelled out, as the inferred type would name one that the declarations do not import.
const plugin: (options?: BundlerOptions) => { name: string; setup(api: object): void } = unplugin.rsbuild;

export default plugin;
