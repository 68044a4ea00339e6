import { installedVersion } from '../../../node/ancestors.ts';
import { LINTER_FILES } from '../../codemod.ts';
import type { ConfigFile } from '../config-file.ts';
import type { Project } from '../project.ts';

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
      const isFirstMajor =
        installedVersion(project.root, '@biomejs/biome')?.startsWith('1.') ??
        config.mentions(/\/schemas\/1\./);
      // Its fix deletes a `<Fragment>` that has a directive.
      config.set([...BIOME_RULES, 'complexity', 'noUselessFragments'], '"off"');
      // It reports `(item, index) in list`.
      config.set([...BIOME_RULES, isFirstMajor ? 'style' : 'complexity', 'noCommaOperator'], '"off"');
      // To name a rule turns it on, so one that may be off is left out.
      const mayBeOff =
        isFirstMajor ||
        !!config.get(['extends']) ||
        [BIOME_RULES, [...BIOME_RULES, 'correctness']].some((group) =>
          ['recommended', 'preset'].some((key) => {
            const node = config.get([...group, key]);
            return !!node && /false|none/.test(config.textOf(node));
          }),
        );
      for (const name of ['noUnusedVariables', 'noUnusedFunctionParameters']) dropFix(config, name, mayBeOff);
    },
  });
}

/** The fix renames a setter that only `x-model` calls. Biome cannot be told of such calls, so the report stays. */
function dropFix(config: ConfigFile, name: string, mayBeOff: boolean): void {
  const keys = [...BIOME_RULES, 'correctness', name];
  const old = config.get(keys);
  if (old?.type === 'ObjectExpression') config.set([...keys, 'fix'], '"none"');
  else if (old ? config.textOf(old) !== '"off"' : !mayBeOff)
    config.set(keys, `{ "level": ${old ? config.textOf(old) : '"on"'}, "fix": "none" }`);
}
