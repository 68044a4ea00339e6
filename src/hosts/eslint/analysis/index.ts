/** The one compilation of a file, which all rules share. */
import type { Rule, SourceCode } from 'eslint';
import type { ResolvedOptions } from '../../../compiler/index.ts';
import { loadProjectOptions } from '../../../node/options/index.ts';
import { type LoweredSource, lowerFile } from '../../../transform.ts';
import { checkParserOptions } from './settings-check.ts';

export const PLUGIN_NAME = 'jsx-directives';

const NO_SETTINGS = {};
const analyses = new WeakMap<SourceCode, { options: ResolvedOptions; lowered: LoweredSource }>();

/** @throws OptionsError */
export function optionsOf({ settings, cwd }: Pick<Rule.RuleContext, 'settings' | 'cwd'>): ResolvedOptions {
  return loadProjectOptions(settings[PLUGIN_NAME] ?? NO_SETTINGS, cwd).options;
}

/** A file that cannot hold a directive is not parsed, and has no `compilation`. */
export function analyse(context: Rule.RuleContext): LoweredSource {
  const { sourceCode, filename } = context;
  const options = optionsOf(context);
  const known = analyses.get(sourceCode);
  if (known?.options === options) return known.lowered;
  checkParserOptions(context);
  const lowered = lowerFile(sourceCode.text, filename, options);
  analyses.set(sourceCode, { options, lowered });
  return lowered;
}
