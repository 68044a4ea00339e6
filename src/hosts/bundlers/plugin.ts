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
    // The filter lets the bundler skip a file without calling us. Its test of the text, `code`, is added later: it
    // depends on the custom directives, which can be loaded only once the project's root is known.
    const filter: TransformHookFilter = {
      id: { include: SCRIPT, exclude: options.exclude === undefined ? DEPENDENCY : [] },
    };
    const isWebpackLike = ['webpack', 'rspack', 'rsbuild'].includes(meta.framework);
    let loaded: Project | undefined;
    const project = (): Project => loaded ?? open();

    function open(root = process.cwd()): Project {
      loaded = loadProject(options, root);
      // webpack must show us every file when custom directives exist. A file that it skipped would stay cached, even
      // after an edit to the definitions turned one of its attributes into a directive.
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

    // We must run before React Compiler's plugin, which also sets `enforce: 'pre'`. With `order` too, we come first
    // wherever the user lists us.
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
