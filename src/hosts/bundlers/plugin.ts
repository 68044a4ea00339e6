/** The one plugin behind every bundler's entry. */
import {
  createUnplugin,
  type TransformHookFilter,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginInstance,
} from 'unplugin';
import { CompileError } from '../../emit/errors.ts';
import { transformWith } from '../../transform.ts';
import { addLoader } from './esbuild-loader.ts';
import { DEPENDENCY, SCRIPT } from './files.ts';
import { optimizeDeps } from './optimize-deps.ts';
import { type BundlerOptions, checkOptions, loadProject, type Project } from './project.ts';
import { rollupReporter, webpackReporter } from './report.ts';
import { type CachingContext, dependOn } from './webpack-cache.ts';

const name = 'jsx-directives';

export const unplugin: UnpluginInstance<BundlerOptions | undefined, false> = createUnplugin(
  (options = {}, meta) => {
    checkOptions(options);
    // Lets the bundler skip a file without calling us. Custom directives decide `code`, so it waits for the root.
    const filter: TransformHookFilter = {
      id: { include: SCRIPT, exclude: options.exclude === undefined ? DEPENDENCY : [] },
    };
    const isWebpackLike = ['webpack', 'rspack', 'rsbuild'].includes(meta.framework);
    let loaded: Project | undefined;
    const project = (): Project => loaded ?? open();

    function open(root = process.cwd()): Project {
      loaded = loadProject(options, root);
      // A cached file that has no directive today may have one under tomorrow's definitions.
      if (!isWebpackLike || loaded.files.length === 0) filter.code = loaded.options.pattern;
      return loaded;
    }

    if (meta.framework === 'esbuild')
      return {
        name,
        esbuild: { setup: (build) => addLoader(build, open(build.initialOptions.absWorkingDir)) },
      };

    const reporter = isWebpackLike ? webpackReporter : rollupReporter;

    function handler(this: UnpluginBuildContext & UnpluginContext, source: string, id: string) {
      const file = project().fileOf(id);
      if (!file) return;
      const native = this.getNativeBuildContext?.() as { loaderContext?: CachingContext } | undefined;
      if (native?.loaderContext) dependOn(native.loaderContext, project().files);
      try {
        const { code, map, warnings } = transformWith(project().options, source, file);
        for (const warning of warnings) reporter.warn(this, warning, file);
        return map && { code, map };
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        reporter.fail(this, error, file);
      }
    }

    // `enforce` alone would leave the order to the user, as React Compiler's plugin has it too.
    const transform = { order: 'pre', filter, handler };

    return {
      name,
      enforce: 'pre',
      transform,
      rollup: { options: () => void open() },
      rolldown: { options: ({ cwd }) => void open(cwd) },
      webpack: ({ context }) => void open(context),
      rspack: ({ context }) => void open(context),
      rsbuild: { setup: ({ context }: { context: { rootPath: string } }) => void open(context.rootPath) },
      vite: {
        config() {
          // Before Vite 7, this hook has no context.
          return { optimizeDeps: optimizeDeps(options, project, !!this?.meta?.rolldownVersion) };
        },
        configResolved: ({ root }) => void open(root),
      },
    };
  },
);
