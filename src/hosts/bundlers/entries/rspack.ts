import type { BundlerOptions } from '../build.ts';
import { type WebpackPlugin, webpackPlugin } from '../webpack-plugin.ts';

export default (options?: BundlerOptions): WebpackPlugin => webpackPlugin(options);
