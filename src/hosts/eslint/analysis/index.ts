/** The one compilation of a file, which all rules share. */
import { dirname, resolve } from 'node:path';
import type { Rule, SourceCode } from 'eslint';
import type { ResolvedOptions } from '../../../compiler/index.ts';
import { loadProjectOptions, type ProjectOptions } from '../../../node/options/index.ts';
import { type LoweredSource, lowerFile } from '../../../transform.ts';
import { checkParserOptions } from './settings-check.ts';

export const PLUGIN_NAME = 'jsx-directives';

const NO_SETTINGS = {};
// The key is the tree, because oxlint reuses one `sourceCode` object for all files.
const analyses = new WeakMap<SourceCode['ast'], { options: ResolvedOptions; lowered: LoweredSource }>();

/** @throws OptionsError */
export const optionsOf = ({ settings, cwd, filename }: Rule.RuleContext): ResolvedOptions =>
  projectOptionsOf(settings[PLUGIN_NAME] ?? NO_SETTINGS, cwd, filename).options;

/** One run may cover all the packages of a monorepo, so each file gets the configuration that is nearest to it. */
export const projectOptionsOf = (written: unknown, cwd: string, filename: string): ProjectOptions =>
  loadProjectOptions(written, cwd, { root: dirname(resolve(cwd, filename)) });

/** A file that cannot hold a directive is not parsed, and has no `compilation`. */
export function analyse(context: Rule.RuleContext): LoweredSource {
  const { sourceCode, filename } = context;
  const options = optionsOf(context);
  const known = analyses.get(sourceCode.ast);
  if (known?.options === options) return known.lowered;
  checkParserOptions(context);
  const lowered = lowerFile(sourceCode.text, filename, options);
  analyses.set(sourceCode.ast, { options, lowered });
  return lowered;
}
