import { unplugin } from '../webpack-plugin.ts';
import type { BundlerOptions } from '../project.ts';

// Spelled out, as the inferred type would name one that the declarations do not import.
const plugin: (options?: BundlerOptions) => { apply(compiler: object): void } = unplugin.rspack;

export default plugin;
