/** ESLint, oxlint and Biome. */
import { LINTER_FILES } from '../../codemod.ts';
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
    byHand: flat
      ? `import jsxDirectives from '${MODULE}';\nPut jsxDirectives.configs.recommended last in the list of eslint.config.js.`
      : `Add an eslint.config.js, which ESLint 8.57 reads too. In CommonJS, this one keeps your settings:
const { FlatCompat } = require('@eslint/eslintrc');
const js = require('@eslint/js');
const compat = new FlatCompat({ baseDirectory: __dirname, recommendedConfig: js.configs.recommended });
module.exports = [...compat.extends('./${file}'), require('${MODULE}').configs.recommended];`,
    wire() {
      if (!flat) throw new Unsafe('The plugin needs a flat configuration.');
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

/** The names of the setters that `x-model` may call. Those in an array pattern may have any name. */
const SETTERS = '^set[A-Z]|^on.*Change$';
const OUR_UNUSED = 'jsx-directives/no-unused-array-bindings';

// With any option, oxlint no longer ignores the names that start with an underscore, so the patterns restore that.
const DEFAULT_OPTIONS = '{ "varsIgnorePattern": "^_", "argsIgnorePattern": "^_." }';

export function wireOxlint(project: Project): void {
  const found = project.find(...LINTER_FILES.oxlint) ?? project.findConfig('oxlint');
  if (!found && !project.dependsOn('oxlint')) return;
  const file = found ?? '.oxlintrc.json';
  project.attempt({
    tool: 'oxlint',
    file,
    byHand: `Copy the settings under "oxlint" in ${project.installed('docs/eslint.md')}.`,
    wire() {
      const config = project.open(file, '{}\n');
      if (!config.mentions(/^jsx-directives\/eslint$/)) {
        config.addTo(['jsPlugins'], config.quote(MODULE), 'last');
        for (const [name, level] of Object.entries(OXLINT_RULES)) config.set(['rules', name], level);
        // It does not know an alias that is used as a tag. In TypeScript, `check` reports the tags that are undefined.
        if (project.find('tsconfig.json')) config.set(['rules', 'react/jsx-no-undef'], '"off"');
      }
      if (!config.mentions(/\^set\[A-Z\]/)) spareSetters(config);
    },
  });
}

/** Hands the names that may be setters from oxlint's `no-unused-vars` to our rule, which knows what `x-model` calls. */
function spareSetters(config: ConfigFile): void {
  const name =
    config.keysOf(['rules']).findLast((each) => /(^|\/)no-unused-vars$/.test(each)) ?? 'no-unused-vars';
  const old = config.get(['rules', name]);
  const [levelNode, options] = old?.type === 'ArrayExpression' ? old.elements : [old];
  // The rule is in the category "correctness", which warns by default.
  const inEffect = levelNode ?? config.get(['categories', 'correctness']);
  const level = inEffect ? config.textOf(inEffect) : '"warn"';
  if (/off|allow|0/.test(level)) return;
  if (!options) config.set(['rules', name], `[${level}, ${DEFAULT_OPTIONS}]`);

  const keyOf = (option: string): string[] => ['rules', name, '1', option];
  function patternOf(option: string): string | undefined {
    const node = config.get(keyOf(option));
    if (node && node.type !== 'StringLiteral') throw new Unsafe(`The options of ${name} cannot be added to.`);
    return node?.value;
  }
  const inArrays = patternOf('destructuredArrayIgnorePattern');
  const ours = [
    '"setters": true',
    ...(inArrays && inArrays !== '.' ? [`"ignorePattern": ${JSON.stringify(inArrays)}`] : []),
    ...['args', 'ignoreRestSiblings'].flatMap((option) => {
      const node = config.get(keyOf(option));
      return node ? `"${option}": ${config.textOf(node)}` : [];
    }),
  ];
  config.set(keyOf('destructuredArrayIgnorePattern'), '"."');
  for (const option of ['varsIgnorePattern', 'argsIgnorePattern'])
    config.set(keyOf(option), JSON.stringify([patternOf(option), SETTERS].filter(Boolean).join('|')));
  config.set(['rules', OUR_UNUSED], `[${level}, { ${ours.join(', ')} }]`);
}

const BIOME_RULES = ['linter', 'rules'];

export function wireBiome(project: Project): void {
  const file = project.find(...LINTER_FILES['@biomejs/biome']);
  if (!file) return;
  project.attempt({
    tool: 'Biome',
    file,
    byHand: `Copy the settings under "Biome" in ${project.installed('docs/eslint.md')}.`,
    wire() {
      const config = project.open(file);
      // The first deletes a `<Fragment>` that has a directive. The second reports `(item, index) in list`.
      for (const name of ['noUselessFragments', 'noCommaOperator'])
        config.set([...BIOME_RULES, 'complexity', name], '"off"');
      for (const name of ['noUnusedVariables', 'noUnusedFunctionParameters']) dropFix(config, name);
    },
  });
}

/** The fix renames a setter that only `x-model` calls. Biome cannot be told of such calls, so the report stays. */
function dropFix(config: ConfigFile, name: string): void {
  const keys = [...BIOME_RULES, 'correctness', name];
  const old = config.get(keys);
  // A rule that is named here is on, so one that may have been off is left out.
  const mayBeOff = ['recommended', 'preset'].some((key) => {
    const node = config.get([...BIOME_RULES, key]);
    return !!node && /false|none/.test(config.textOf(node));
  });
  if (old?.type === 'ObjectExpression') config.set([...keys, 'fix'], '"none"');
  else if (old ? config.textOf(old) !== '"off"' : !mayBeOff && !config.get(['extends']))
    config.set(keys, `{ "level": ${old ? config.textOf(old) : '"on"'}, "fix": "none" }`);
}
