/** Vite's dev server reloads the page, and so loses its state, when it meets a dependency it has not bundled. */
import type { DepOptimizationOptions, Rolldown } from 'vite';
import { type ResolvedOptions, resolveOptions } from '../../compiler/index.ts';
import { CompileError } from '../../emit/errors.ts';
import { DEPENDENCY } from '../../syntax/extensions.ts';
import { SCRIPT } from './files.ts';
import type { Build } from './build.ts';

export function optimizeDeps(
  options: ResolvedOptions,
  project: () => Build,
  hasRolldown: boolean,
): DepOptimizationOptions {
  const { runtime } = resolveOptions();
  return {
    // Our runtime is bundled even if no file uses it yet, as the next edit may. A custom `runtime` is left out, because
    // it may be the project's own source.
    include: options.runtime === runtime ? [runtime, `${runtime}/react`] : [],
    ...(hasRolldown && { rolldownOptions: { plugins: [scanPlugin(project)] } }),
  };
}

/** The scan runs no Vite plugins, so it would miss the imports of custom directives. */
function scanPlugin(project: () => Build): Rolldown.Plugin {
  return {
    name: 'jsx-directives:scan',
    transform: {
      filter: { id: SCRIPT },
      handler(source, id) {
        const { fileOf, transform } = project();
        const file = fileOf(id);
        if (!file) return;
        try {
          const { code, map } = transform(source, file);
          return map && { code, map };
        } catch (error) {
          // An error in the project's own file is shown later, when Vite serves that file. A dependency is compiled
          // only here, so its error must be thrown now.
          if (!(error instanceof CompileError) || DEPENDENCY.test(file)) throw error;
        }
      },
    },
  };
}
