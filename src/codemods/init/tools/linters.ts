/** ESLint, oxlint and Biome. */
import { type ConfigFile, Unsafe } from '../config-file.ts';
import type { Project } from '../project.ts';

const MODULE = 'jsx-directives/eslint';

/** These take configurations as their arguments, or in one array. */
const TAKES_CONFIGS = /^(defineConfig|\w+\.config)$/;

export function wireEslint(project: Project): void {
  const flat = project.findConfig('eslint');
  const file =
    flat ??
    project.find('.eslintrc', ...['js', 'cjs', 'json', 'yml', 'yaml'].map((each) => `.eslintrc.${each}`));
  if (!file) return;
  project.attempt({
    tool: 'ESLint',
    file,
    byHand: `import jsxDirectives from '${MODULE}';\nPut jsxDirectives.configs.recommended last in the list of eslint.config.js.`,
    wire() {
      if (!flat) throw new Unsafe('The plugin needs ESLint 9 and its flat configuration.');
      const config = project.open(file);
      if (config.mentions(/^jsx-directives\/eslint$/)) return;
      const hasTypes = config.mentions(/^projectService$|TypeChecked(Only)?$|^tsconfigRootDir$/);
      const name = config.importDefault(MODULE, 'jsxDirectives');
      const entry = `${name}.configs${hasTypes ? `[${config.quote('recommended-type-checked')}]` : '.recommended'}`;

      const value = config.exportedValue();
      if (value.type !== 'CallExpression' || !TAKES_CONFIGS.test(config.textOf(value.callee)))
        return config.addTo([], entry, 'last');
      const [only, other] = value.arguments;
      config.append(only?.type === 'ArrayExpression' && !other ? only : value, entry);
    },
  });
}

const OXLINT_RULES = {
  'jsx-directives/declare-aliases': '"error"',
  'jsx-directives/valid-directives': '"error"',
  'jsx-directives/require-key': '"warn"',
  'jsx-directives/no-misspelled-directive': '"warn"',
  'jsx-directives/no-conditional-hook': '"warn"',
  // Its fix deletes `<Fragment x-if={isAdmin}>`, and so shows the content to everyone.
  'react/jsx-no-useless-fragment': '"off"',
};

// With any option, oxlint no longer ignores the names that start with an underscore, so the patterns restore that.
const UNUSED_OPTIONS =
  '{ "destructuredArrayIgnorePattern": ".", "varsIgnorePattern": "^_", "argsIgnorePattern": "^_" }';

export function wireOxlint(project: Project): void {
  const found = project.find('.oxlintrc.json', '.oxlintrc.jsonc') ?? project.findConfig('oxlint');
  if (!found && !project.dependsOn('oxlint')) return;
  const file = found ?? '.oxlintrc.json';
  const rules = Object.entries(OXLINT_RULES).map(([name, level]) => `"${name}": ${level}`);
  project.attempt({
    tool: 'oxlint',
    file,
    byHand: `"jsPlugins": ["${MODULE}"], and in "rules":
${rules.join(',\n')},
"jsx-directives/no-unused-array-bindings": "warn",
"no-unused-vars": ["warn", ${UNUSED_OPTIONS}]`,
    wire() {
      const config = project.open(file, '{}\n');
      if (config.mentions(/^jsx-directives\/eslint$/)) return;
      config.addTo(['jsPlugins'], config.quote(MODULE), 'last');
      for (const [name, level] of Object.entries(OXLINT_RULES)) config.set(['rules', name], level);
      // It does not know an alias that is used as a tag. In TypeScript, `check` reports the tags that are undefined.
      if (project.find('tsconfig.json')) config.set(['rules', 'react/jsx-no-undef'], '"off"');
      spareSetters(config);
    },
  });
}

/** Hands the names in array patterns from oxlint's `no-unused-vars` to our rule, which knows what `x-model` calls. */
function spareSetters(config: ConfigFile): void {
  const name =
    config.keysOf(['rules']).findLast((each) => /(^|\/)no-unused-vars$/.test(each)) ?? 'no-unused-vars';
  const old = config.get(['rules', name]);
  const [levelNode, options] = old?.type === 'ArrayExpression' ? old.elements : [old];
  // The rule is in the category "correctness", which warns by default.
  const inEffect = levelNode ?? config.get(['categories', 'correctness']);
  const level = inEffect ? config.textOf(inEffect) : '"warn"';
  if (/off|allow|0/.test(level)) return;

  if (!options) config.set(['rules', name], `[${level}, ${UNUSED_OPTIONS}]`);
  else if (
    options.type === 'ObjectExpression' &&
    !config.textOf(options).includes('destructuredArrayIgnorePattern')
  )
    config.append(options, '"destructuredArrayIgnorePattern": "."');
  else throw new Unsafe(`The options of ${name} cannot be added to.`);
  config.set(['rules', 'jsx-directives/no-unused-array-bindings'], level);
}

export function wireBiome(project: Project): void {
  const file = project.find('biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc');
  if (!file) return;
  const keys = ['linter', 'rules', 'complexity', 'noUselessFragments'];
  project.attempt({
    tool: 'Biome',
    file,
    byHand: `Set ${keys.join('.')} to "off". Its fix deletes a <Fragment> that has a directive.`,
    wire: () => project.open(file).set(keys, '"off"'),
  });
}
