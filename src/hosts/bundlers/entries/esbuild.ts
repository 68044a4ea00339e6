import type { Plugin } from 'esbuild';
import { addLoader } from '../esbuild-loader.ts';
import { type BundlerOptions, checkOptions, openBuild, PLUGIN_NAME } from '../build.ts';

export default function jsxDirectives(options: BundlerOptions = {}): Plugin {
  checkOptions(options);
  return {
    name: PLUGIN_NAME,
    setup: (build) =>
      addLoader(build, openBuild(options, build.initialOptions.absWorkingDir ?? process.cwd())),
  };
}
