/** The tools that take our plugin in a list. React Router and TanStack Start use Vite's configuration. */
import { readdirSync } from 'node:fs';
import { installedVersion } from '../../../node/ancestors.ts';
import { isScript, withoutExtension } from '../../../syntax/extensions.ts';
import { escapeRegExp } from '../../../syntax/words.ts';
import { type ConfigFile, Unsafe } from '../config-file.ts';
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
        const hasPlugin = config.mentions(new RegExp(`^jsx-directives/(${entry}|loader)$`));
        const plugin = (): string => `${config.importDefault(module, 'jsxDirectives')}()`;
        if (entry === 'vite') wireTestProjects(project, config, plugin);
        if (hasPlugin) return;
        if (name === 'vitest' && config.mentions(/\/vite\.config\b/)) {
          const isViteWired = project.outcomes.some(
            ({ step, obstacle }) => step.tool === 'Vite' && !obstacle,
          );
          if (isViteWired) return;
          throw new Unsafe('It builds on a Vite configuration that is not wired.');
        }
        config.addTo(keys, plugin(), 'first');
      },
    });
  }
}

/** A Vitest project that does not extend the file has plugins of its own. Before Vitest 5, that is the default. */
function wireTestProjects(project: Project, config: ConfigFile, plugin: () => string): void {
  if (!config.mentions(/^projects$/) || !config.mentions(/^test$/)) return;
  const list = config.get(['test', 'projects']);
  if (list && list.type !== 'ArrayExpression') throw new Unsafe('Its test.projects is not a plain list.');
  const inherits = parseInt(installedVersion(project.root, 'vitest') ?? '0') >= 5;
  for (const [index, item] of (list?.elements ?? []).entries()) {
    if (item?.type === 'StringLiteral') continue;
    const keys = ['test', 'projects', String(index)];
    const base = config.get([...keys, 'extends']);
    const plugins = config.get([...keys, 'plugins']);
    const isApart = base ? config.textOf(base) === 'false' : !inherits;
    if (isApart && !(plugins && config.textOf(plugins).includes(plugin().slice(0, -1))))
      config.addTo([...keys, 'plugins'], plugin(), 'first');
  }
}

/** Files such as webpack.prod.js. Each must have the plugin, take it from another, or be a part of one that has it. */
export function checkOtherConfigs(project: Project, isBabelWired: boolean): void {
  for (const { tool, name, entry } of BUNDLERS) {
    const files = readdirSync(project.root).filter((file) => file.startsWith(`${name}.`) && isScript(file));
    const others = files.filter(
      (file) => file !== project.findConfig(name) && !/\.(d|setup|test|spec|workspace)\./.test(file),
    );
    const imports = (file: string, other: string): boolean =>
      project.open(file).mentions(new RegExp(`^\\./${escapeRegExp(withoutExtension(other))}(\\.\\w+)?$`));
    const hasPlugin = (file: string, seen: string[] = []): boolean =>
      project
        .open(file)
        .mentions(new RegExp(`^jsx-directives/(${entry}|loader)$${isBabelWired ? '|^babel-loader$' : ''}`)) ||
      files.some(
        (other) => !seen.includes(other) && imports(file, other) && hasPlugin(other, [...seen, file]),
      );
    for (const file of others) {
      project.attempt({
        tool,
        file,
        byHand: `import jsxDirectives from 'jsx-directives/${entry}';\nPut jsxDirectives() first in plugins.`,
        wire() {
          if (!hasPlugin(file) && !files.some((other) => imports(other, file) && hasPlugin(other)))
            throw new Unsafe(
              'It looks like a configuration, but not the one that the tool reads by default.',
            );
        },
      });
    }
  }
}
