/** The plugin for webpack, Rspack and Rsbuild. */
import { dirname } from 'node:path';
import { createUnplugin, type UnpluginInstance } from 'unplugin';
import { OptionsError } from '../../compiler/index.ts';
import { CompileError } from '../../emit/errors.ts';
import { idFilter } from './files.ts';
import { guardCompiler, type WebpackCompiler } from './leftovers.ts';
import { type BundlerOptions, checkOptions, loadProject, PLUGIN_NAME, type Project } from './project.ts';
import { type CachingContext, dependOn, dependOnSettings, plainError } from './webpack-cache.ts';

interface RsbuildApi {
  context: { rootPath: string };
  modifyRspackConfig(change: (config: { plugins: unknown[] }) => void): void;
}

export const unplugin: UnpluginInstance<BundlerOptions | undefined, false> = createUnplugin(
  (options = {}) => {
    checkOptions(options);
    let project: Project | undefined;

    /** Opens the project, and gives the function that has a compiler check its modules. */
    function open(root: string): (compiler: WebpackCompiler) => void {
      const { load } = (project = loadProject(options, root));
      return (compiler) => guardCompiler(compiler, (file) => load(file).options);
    }
    const openCompiler = (compiler: WebpackCompiler & { context: string }): void =>
      open(compiler.context)(compiler);

    return {
      name: PLUGIN_NAME,
      enforce: 'pre',
      transform: {
        // It has no test of the text. A file that was skipped would stay in webpack's cache as it is, even after an edit to
        // the settings had turned one of its attributes into a directive.
        filter: { id: idFilter(options) },
        handler(source, id) {
          const { root, fileOf, load, transform } = (project ??= loadProject(options, process.cwd()));
          const file = fileOf(id);
          if (!file) return;
          const { loaderContext } = (this.getNativeBuildContext?.() ?? {}) as {
            loaderContext?: CachingContext;
          };
          if (loaderContext)
            for (const folder of [root, dirname(file)]) dependOnSettings(loaderContext, folder);
          try {
            if (loaderContext) dependOn(loaderContext, load(file).files);
            const { code, map } = transform(source, file);
            return map && { code, map };
          } catch (error) {
            // Thrown, as after `this.error` the next loader would get the directives and add errors of its own.
            throw error instanceof OptionsError || error instanceof CompileError
              ? plainError(error.message)
              : error;
          }
        },
      },
      webpack: openCompiler,
      rspack: openCompiler,
      rsbuild: {
        setup(api: RsbuildApi) {
          const apply = open(api.context.rootPath);
          api.modifyRspackConfig(({ plugins }) => void plugins.push({ apply }));
        },
      },
    };
  },
);
