/** The plugin for Rollup, and the base of those for Rolldown and Vite, which share its interface. */
import type { Plugin, TransformPluginContext as Context } from 'rolldown';
import { OptionsError, patternForBuilds } from '../../compiler/index.ts';
import { CompileError } from '../../emit/errors.ts';
import { hasChangedSinceLoad, restartNotice } from '../../node/options/loaded-text.ts';
import { settingsStamp, settingsToWatch } from '../../node/options/settings.ts';
import { idFilter } from './files.ts';
import { rollupGuard } from './leftovers.ts';
import { type BundlerOptions, checkOptions, openBuild, PLUGIN_NAME, type Build } from './build.ts';
import { plainError } from './webpack-cache.ts';

/** One build, a build that is repeated after each edit, or a dev server, which restarts when the settings change. */
type Mode = 'build' | 'watch' | 'serve';

export function createHooks(options: BundlerOptions, needsMap: (context: Context) => boolean = () => true) {
  checkOptions(options);
  // The filter lets the bundler skip a file without calling us. Its test of the text, `code`, is added later: it
  // depends on the custom directives, which can be loaded only once the project's root is known.
  const filter: { id: ReturnType<typeof idFilter>; code?: RegExp } = { id: idFilter(options) };
  let loaded: Build | undefined;
  const project = (): Build => (loaded ??= openBuild(options, process.cwd()));

  /** Opens the project, and gives the plugin that checks its modules after all others. */
  function open(root: string, mode: Mode) {
    loaded = openBuild(options, root, mode === 'build');
    // A watcher must show us every file. One that was skipped would stay as it is, even after an edit to the settings
    // had turned one of its attributes into a directive.
    filter.code = mode === 'watch' ? undefined : patternForBuilds(loaded.load().options);
    return rollupGuard(loaded, filter.code);
  }

  function handler(this: Context, source: string, id: string) {
    const file = project().fileOf(id);
    if (!file) return;
    try {
      const edited = project().load(file).files.find(hasChangedSinceLoad);
      if (edited) throw new OptionsError(restartNotice(edited));
      const { code, map } = project().transform(source, file, needsMap(this));
      // An empty map says that no place can be traced.
      return code === source ? null : { code, map: map ?? { mappings: '' } };
    } catch (error) {
      if (error instanceof OptionsError) throw plainError(error.message);
      if (error instanceof CompileError) fail(this, error, file);
      throw error;
    }
  }

  // For `--watch`. Only Rollup keeps transformed modules from one build to the next.
  let stamps: [previous?: string, current?: string] = [];
  const hooks = {
    name: PLUGIN_NAME,
    // We must run before React Compiler's plugin, which also sets `enforce: 'pre'`. With `order` too, we come first
    // wherever the user lists us.
    enforce: 'pre' as const,
    transform: { order: 'pre' as const, filter, handler },
    buildStart(this: { addWatchFile(path: string): void }) {
      if (filter.code) return;
      for (const path of filesToWatch(project())) this.addWatchFile(path);
      stamps = [stamps[1], settingsStamp(project().root)];
    },
    shouldTransformCachedModule: () => stamps[0] !== stamps[1] || null,
  };
  return { hooks, open, project };
}

/** The settings files, and the modules that define custom directives. */
export const filesToWatch = ({ root, load }: Build): string[] => [...settingsToWatch(root), ...load().files];

export function rollupPlugin(options: BundlerOptions = {}): Plugin {
  const { hooks, open } = createHooks(options);
  return {
    ...hooks,
    options(input) {
      // Only Rolldown has `cwd`.
      const guard = open(input.cwd ?? process.cwd(), this.meta.watchMode ? 'watch' : 'build');
      return { ...input, plugins: [input.plugins, guard] };
    },
  };
}

/** These tools take the place and the frame as fields. They count columns from 0. */
function fail(context: Context, { reason, code, loc, frame }: CompileError, file: string): never {
  // Our own frames would say nothing about the user's code.
  const stack = `    at ${file}:${loc.line}:${loc.column + 1}`;
  // Vitest names the file only for a real Error.
  const error = new Error(`${reason} [${code}]`);
  return context.error(Object.assign(error, { id: file, loc: { file, ...loc }, frame, stack }));
}
