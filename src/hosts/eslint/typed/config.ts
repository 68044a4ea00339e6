import type { Linter } from 'eslint';
import type { Options } from '../../../compiler/index.ts';
import { SCRIPT_EXTENSIONS } from '../../../syntax/extensions.ts';
import { PLUGIN_NAME } from '../analysis/index.ts';
import { createParser } from './parser.ts';

/** `recommended`, with a parser that gives type-aware rules the types of the lowered text. */
export function typeCheckedConfig(recommended: Linter.Config, options: Options = {}): Linter.Config {
  return {
    ...recommended,
    name: `${PLUGIN_NAME}/recommended-type-checked`,
    // Files without JSX too: they import the others, and the first file to be linted makes the program for all.
    files: [`**/*.{${SCRIPT_EXTENSIONS.join(',')}}`],
    languageOptions: { ...recommended.languageOptions, parser: createParser(options) },
    settings: { [PLUGIN_NAME]: options },
  };
}
