import { isDeepStrictEqual } from 'node:util';
import type { Rule } from 'eslint';
import { OptionsError } from '../../../compiler/index.ts';

/** ESLint shows a parser no settings. With other options than the rules', ours would quietly give wrong types. */
export function checkParserOptions({ settings, sourceCode }: Rule.RuleContext): void {
  const services = sourceCode.parserServices as { jsxDirectivesOptions?: unknown } | undefined;
  const used = services?.jsxDirectivesOptions;
  if (!used || isDeepStrictEqual(used, settings['jsx-directives'] ?? {})) return;
  throw new OptionsError(
    "The type-checked config cannot read settings['jsx-directives']. " +
      'Move the options to jsxDirectives.typeChecked(options), and use that in its place.',
  );
}
