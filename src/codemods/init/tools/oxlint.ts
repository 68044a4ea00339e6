import type * as t from '@babel/types';
import { SETTER_NAME } from '../../../compiler/index.ts';
import { LINTER_FILES } from '../../codemod.ts';
import { type ConfigFile, Unsafe } from '../config-file.ts';
import { itemsOf } from '../insert.ts';
import type { Project } from '../project.ts';
import { MODULE } from './eslint.ts';

const OXLINT_RULES = {
  'jsx-directives/declare-aliases': '"error"',
  'jsx-directives/valid-directives': '"error"',
  'jsx-directives/require-key': '"warn"',
  'jsx-directives/no-misspelled-directive': '"warn"',
  'jsx-directives/no-conditional-hook': '"warn"',
  // Its fix deletes `<Fragment x-if={isAdmin}>`, and so shows the content to everyone.
  'react/jsx-no-useless-fragment': '"off"',
};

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
      if (config.mentions(/\^set\[A-Z\]/)) return;
      inheritUnusedRule(project, config);
      spareSetters(config, ['rules']);
      for (const [index] of itemsAt(config, ['overrides']).entries()) {
        const rules = ['overrides', String(index), 'rules'];
        if (unusedRuleIn(config, rules)) spareSetters(config, rules);
      }
    },
  });
}

function itemsAt(config: ConfigFile, keys: string[]): t.Node[] {
  const list = config.get(keys);
  return list?.type === 'ArrayExpression' ? itemsOf(list) : [];
}

const unusedRuleIn = (config: ConfigFile, rules: string[]): string | undefined =>
  config.keysOf(rules).findLast((each) => /(^|\/)no-unused-vars$/.test(each));

/** Our entry for the rule will replace one that is inherited, so it starts as a copy of that. */
function inheritUnusedRule(project: Project, config: ConfigFile): void {
  for (const node of itemsAt(config, ['extends']).toReversed()) {
    if (unusedRuleIn(config, ['rules']) || node.type !== 'StringLiteral' || !project.find(node.value))
      continue;
    const base = project.open(node.value);
    const name = unusedRuleIn(base, ['rules']);
    const entry = base.get(name ? ['rules', name] : ['categories', 'correctness']);
    if (entry) config.set(['rules', 'no-unused-vars'], base.textOf(entry));
  }
}

/** Hands the names that may be setters from oxlint's `no-unused-vars` to our rule, which knows what `x-model` calls. */
function spareSetters(config: ConfigFile, rules: string[]): void {
  const rule = [...rules, unusedRuleIn(config, rules) ?? 'no-unused-vars'];
  const old = config.get(rule);
  const [levelNode, options] = old?.type === 'ArrayExpression' ? old.elements : [old];
  // The rule is in the category "correctness", which warns by default.
  const inEffect = levelNode ?? config.get(['categories', 'correctness']);
  const level = inEffect ? config.textOf(inEffect) : '"warn"';
  if (/off|allow|0/.test(level))
    return rules[0] === 'overrides' ? config.set([...rules, OUR_UNUSED], level) : undefined;
  if (!options) config.set(rule, `[${level}, ${DEFAULT_OPTIONS}]`);

  const keyOf = (option: string): string[] => [...rule, '1', option];
  function patternOf(option: string): string | undefined {
    const node = config.get(keyOf(option));
    if (node && node.type !== 'StringLiteral')
      throw new Unsafe('The options of no-unused-vars cannot be added to.');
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
    config.set(
      keyOf(option),
      JSON.stringify([patternOf(option), SETTER_NAME.source].filter(Boolean).join('|')),
    );
  config.set([...rules, OUR_UNUSED], `[${level}, { ${ours.join(', ')} }]`);
}
