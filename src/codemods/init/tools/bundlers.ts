/** The tools that take our plugin in a list. React Router and TanStack Start use Vite's configuration. */
import { Unsafe } from '../config-file.ts';
import type { Project } from '../project.ts';

/** `name` is that of the tool's configuration file, and `entry` that of our plugin. */
const BUNDLERS = [
  { tool: 'Vite', name: 'vite', entry: 'vite' },
  { tool: 'Vitest', name: 'vitest', entry: 'vite' },
  { tool: 'Astro', name: 'astro', entry: 'vite', keys: ['vite', 'plugins'] },
  { tool: 'Rsbuild', name: 'rsbuild', entry: 'rsbuild' },
  { tool: 'Rspack', name: 'rspack', entry: 'rspack' },
  { tool: 'webpack', name: 'webpack', entry: 'webpack' },
  { tool: 'Rolldown', name: 'rolldown', entry: 'rolldown' },
  { tool: 'Rollup', name: 'rollup', entry: 'rollup' },
];

export function wireBundlers(project: Project): void {
  for (const { tool, name, entry, keys = ['plugins'] } of BUNDLERS) {
    const file = project.findConfig(name);
    if (!file) continue;
    const module = `jsx-directives/${entry}`;
    project.attempt({
      tool,
      file,
      byHand: `import jsxDirectives from '${module}';\nPut jsxDirectives() first in ${keys.join('.')}.`,
      wire() {
        const config = project.open(file);
        if (config.mentions(new RegExp(`^jsx-directives/(${entry}|loader)$`))) return;
        if (name === 'vitest' && config.mentions(/\/vite\.config\b/)) {
          const isViteWired = project.outcomes.some(
            ({ step, obstacle }) => step.tool === 'Vite' && !obstacle,
          );
          if (isViteWired) return;
          throw new Unsafe('It builds on a Vite configuration that is not wired.');
        }
        config.addTo(keys, `${config.importDefault(module, 'jsxDirectives')}()`, 'first');
      },
    });
  }
}
