import type { Plugin } from 'esbuild';
import { addLoader } from '../esbuild-loader.ts';
import { type BundlerOptions, checkOptions, loadProject, PLUGIN_NAME } from '../project.ts';

export default function jsxDirectives(options: BundlerOptions = {}): Plugin {
  checkOptions(options);
  return {
    name: PLUGIN_NAME,
    setup: (build) =>
      addLoader(build, loadProject(options, build.initialOptions.absWorkingDir ?? process.cwd())),
  };
}
