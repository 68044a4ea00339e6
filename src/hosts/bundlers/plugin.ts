/** The one plugin behind every bundler's entry. */
import { resolve } from 'node:path';
import {
  createUnplugin,
  type TransformHookFilter,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginInstance,
} from 'unplugin';
import { OptionsError, patternForBuilds } from '../../compiler/index.ts';
import { CompileError } from '../../emit/errors.ts';
import { loadProjectOptions } from '../../node/options/index.ts';
import { settingsStamp, settingsToWatch } from '../../node/options/settings.ts';
import { withSlashes } from '../../node/slashes.ts';
import { transformWith } from '../../transform.ts';
import { addLoader } from './esbuild-loader.ts';
import { DEPENDENCY, SCRIPT } from './files.ts';
import { guardCompiler, rollupGuard, type WebpackCompiler } from './leftovers.ts';
import { optimizeDeps } from './optimize-deps.ts';
import { type BundlerOptions, checkOptions, loadProject, type Project } from './project.ts';
import { rollupReporter, webpackReporter } from './report.ts';
import { type CachingContext, dependOn, dependOnSettings, plainError } from './webpack-cache.ts';

const name = 'jsx-directives';

interface RsbuildApi {
  context: { rootPath: string };
  modifyRspackConfig(change: (config: { plugins: unknown[] }) => void): void;
}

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

    function open(root = process.cwd(), isWatching = false): Project {
      loaded = loadProject(options, root);
      // A watcher or webpack's cache must show us every file. One that was skipped would stay as it is, even after an
      // edit to the settings had turned one of its attributes into a directive.
      filter.code = isWatching || isWebpackLike ? undefined : patternForBuilds(loaded.load().options);
      return loaded;
    }

    /** Opens the project, and gives the plugin that checks its modules after all others. */
    const openWithGuard = (root: string | undefined, isWatching: boolean) =>
      rollupGuard(open(root, isWatching), filter.code as RegExp | undefined);

    function openCompiler(compiler: WebpackCompiler & { context: string }): void {
      const { load } = open(compiler.context);
      guardCompiler(compiler, () => load().options);
    }

    if (meta.framework === 'esbuild')
      return {
        name,
        esbuild: { setup: (build) => addLoader(build, open(build.initialOptions.absWorkingDir)) },
      };

    const reporter = isWebpackLike ? webpackReporter : rollupReporter;

    function handler(this: UnpluginBuildContext & UnpluginContext, source: string, id: string) {
      const { root, fileOf, load } = project();
      const file = fileOf(id);
      if (!file) return;
      const { loaderContext } = (this.getNativeBuildContext?.() ?? {}) as { loaderContext?: CachingContext };
      if (loaderContext) dependOnSettings(loaderContext, root);
      try {
        const { options, files } = load();
        if (loaderContext) dependOn(loaderContext, files);
        const { code, map, warnings } = transformWith(options, source, file);
        for (const warning of warnings) reporter.warn(this, warning, file);
        return map && { code, map };
      } catch (error) {
        if (error instanceof OptionsError) throw plainError(error.message);
        if (!(error instanceof CompileError)) throw error;
        reporter.fail(this, error, file);
      }
    }

    // We must run before React Compiler's plugin, which also sets `enforce: 'pre'`. With `order` too, we come first
    // wherever the user lists us.
    const transform = { order: 'pre', filter, handler };

    // For `--watch` in Rollup, Rolldown and Vite. Only Rollup keeps transformed modules from one build to the next.
    let stamps: [previous?: string, current?: string] = [];
    const watching = {
      buildStart(this: { addWatchFile(path: string): void }) {
        if (filter.code) return;
        for (const path of settingsToWatch(project().root)) this.addWatchFile(path);
        stamps = [stamps[1], settingsStamp(project().root)];
      },
      shouldTransformCachedModule: () => stamps[0] !== stamps[1] || null,
    };

    return {
      name,
      enforce: 'pre',
      transform,
      rollup: {
        ...watching,
        options(input: { plugins?: unknown }) {
          return { ...input, plugins: [input.plugins, openWithGuard(undefined, this.meta.watchMode)] };
        },
      },
      rolldown: {
        ...watching,
        options(input) {
          return { ...input, plugins: [input.plugins, openWithGuard(input.cwd, this.meta.watchMode)] };
        },
      },
      webpack: openCompiler,
      rspack: openCompiler,
      rsbuild: {
        setup(api: RsbuildApi) {
          const { load } = open(api.context.rootPath);
          const apply = (compiler: WebpackCompiler): void => guardCompiler(compiler, () => load().options);
          api.modifyRspackConfig(({ plugins }) => void plugins.push({ apply }));
        },
      },
      vite: {
        ...watching,
        config({ root = '.' }) {
          // Before Vite 7, this hook has no context.
          const hasRolldown = !!this?.meta?.rolldownVersion;
          // Another plugin may yet change the root, so no module of custom directives is loaded here.
          const early = loadProjectOptions({ runtime: options.runtime, directives: [] }, resolve(root));
          return {
            optimizeDeps: optimizeDeps(early.options, project, hasRolldown),
            // A build bundles each worker apart, with none of the plugins that the user lists.
            worker: { plugins: () => [unplugin.vite(options)] },
          };
        },
        configResolved({ root, build, plugins, configFileDependencies }) {
          // Added here so that our entry stays one plugin and not a list, which users may spread or wrap.
          (plugins as unknown[]).push(openWithGuard(root, !!build.watch));
          // The dev server restarts when one of these changes. It compares paths with forward slashes.
          configFileDependencies.push(...settingsToWatch(project().root).map(withSlashes));
        },
      },
    };
  },
);
