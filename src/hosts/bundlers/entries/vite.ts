import { resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { loadProjectOptions } from '../../../node/options/index.ts';
import { withSlashes } from '../../../node/slashes.ts';
import { optimizeDeps } from '../optimize-deps.ts';
import type { BundlerOptions } from '../build.ts';
import { createHooks, filesToWatch } from '../rollup-plugin.ts';

export default function jsxDirectives(options: BundlerOptions = {}): Plugin {
  const { hooks, open, project } = createHooks(options, needsMap);
  return {
    ...hooks,
    config({ root = '.' }) {
      // Before Vite 7, this hook has no context.
      const hasRolldown = !!this?.meta?.rolldownVersion;
      // Another plugin may yet change the root, so no module of custom directives is loaded here.
      const early = loadProjectOptions({ runtime: options.runtime, directives: [] }, resolve(root));
      return {
        optimizeDeps: optimizeDeps(early.options, project, hasRolldown),
        // A build bundles each worker apart, with none of the plugins that the user lists.
        worker: { plugins: () => [jsxDirectives(options)] },
      };
    },
    configResolved({ root, command, build, plugins, configFileDependencies }) {
      // Added here so that our entry stays one plugin and not a list, which users may spread or wrap.
      (plugins as Plugin[]).push(open(root, build.watch ? 'watch' : command));
      // The dev server restarts when one of these changes. It compares paths with forward slashes.
      configFileDependencies.push(...filesToWatch(project()).map(withSlashes));
    },
  };
}

/** A build needs source maps only if it writes them. Before Vite 8 it always does, as Rollup places its errors by them. */
const needsMap = ({ environment, meta }: Rolldown.PluginContext): boolean =>
  !meta?.rolldownVersion || environment.mode !== 'build' || !!environment.config.build.sourcemap;
