/** The one compilation of a file, which all rules share. */
import type { Rule, SourceCode } from 'eslint';
import { directivePattern } from '../compiler/filter.ts';
import type { ResolvedOptions } from '../compiler/options.ts';
import { loadOptions } from '../config/options.ts';
import { type LoweredSource, lowerSource } from '../emit/lower-source.ts';
import { checkParserOptions } from './typed/settings-check.ts';

export const PLUGIN_NAME = 'jsx-directives';

const NO_SETTINGS = {};
const optionsBySettings = new WeakMap<object, { cwd: string; options: ResolvedOptions }>();
const analyses = new WeakMap<SourceCode, { options: ResolvedOptions; lowered: LoweredSource }>();

/** @throws OptionsError */
export function optionsOf({ settings, cwd }: Pick<Rule.RuleContext, 'settings' | 'cwd'>): ResolvedOptions {
  const written = settings[PLUGIN_NAME] ?? NO_SETTINGS;
  const known = optionsBySettings.get(written);
  if (known?.cwd === cwd) return known.options;
  const options = loadOptions(written, cwd);
  optionsBySettings.set(written, { cwd, options });
  return options;
}

/** A file that cannot hold a directive is not parsed, and has no `compilation`. */
export function analyse(context: Rule.RuleContext): LoweredSource {
  const { sourceCode, filename } = context;
  const options = optionsOf(context);
  const known = analyses.get(sourceCode);
  if (known?.options === options) return known.lowered;
  checkParserOptions(context);
  const lowered = directivePattern(options).test(sourceCode.text)
    ? lowerSource(sourceCode.text, filename, options)
    : { diagnostics: [] };
  analyses.set(sourceCode, { options, lowered });
  return lowered;
}
