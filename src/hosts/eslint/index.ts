import type { ESLint, Linter } from 'eslint';
import type { Options } from '../../compiler/index.ts';
import { settingsStamp } from '../../node/options/settings.ts';
import { VERSION } from '../../node/version.ts';
import { JSX_EXTENSIONS } from '../../syntax/extensions.ts';
import { PLUGIN_NAME } from './analysis/index.ts';
import { processor } from './analysis/processor.ts';
import { declareAliasesRule } from './rules/declare-aliases.ts';
import { noConditionalHook } from './rules/no-conditional-hook.ts';
import { noMisspelledDirective } from './rules/no-misspelled-directive.ts';
import { noUnusedArrayBindings } from './rules/no-unused-array-bindings.ts';
import { preferDirectives } from './rules/prefer-directives.ts';
import { requireKey } from './rules/require-key.ts';
import { requireProcessor } from './rules/require-processor.ts';
import { validDirectives } from './rules/valid-directives.ts';
import { typeCheckedConfig } from './typed/config.ts';

const configs = {} as Record<'recommended' | 'recommended-type-checked', Linter.Config>;

/** `recommended-type-checked` with options, which its parser cannot read from the settings. */
const typeChecked = (options?: Options): Linter.Config => typeCheckedConfig(configs.recommended, options);

const plugin: ESLint.Plugin & { configs: typeof configs; typeChecked: typeof typeChecked } = {
  meta: {
    name: PLUGIN_NAME,
    namespace: PLUGIN_NAME,
    // The version is part of the key of `eslint --cache`, which would otherwise miss an edit to a settings file.
    get version() {
      return [VERSION, settingsStamp(process.cwd())].filter(Boolean).join('+');
    },
  },
  rules: {
    'declare-aliases': declareAliasesRule,
    'valid-directives': validDirectives,
    'require-key': requireKey,
    'require-processor': requireProcessor,
    'no-misspelled-directive': noMisspelledDirective,
    'no-conditional-hook': noConditionalHook,
    'no-unused-array-bindings': noUnusedArrayBindings,
    'prefer-directives': preferDirectives,
  },
  processors: { directives: processor },
  configs,
  typeChecked,
};

configs.recommended = {
  name: `${PLUGIN_NAME}/recommended`,
  files: [`**/*.{${JSX_EXTENSIONS.join(',')}}`],
  plugins: { [PLUGIN_NAME]: plugin },
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  processor: `${PLUGIN_NAME}/directives`,
  rules: {
    [`${PLUGIN_NAME}/declare-aliases`]: 'error',
    [`${PLUGIN_NAME}/valid-directives`]: 'error',
    [`${PLUGIN_NAME}/require-processor`]: 'error',
    [`${PLUGIN_NAME}/require-key`]: 'warn',
    [`${PLUGIN_NAME}/no-misspelled-directive`]: 'warn',
    [`${PLUGIN_NAME}/no-conditional-hook`]: 'warn',
  },
};

configs['recommended-type-checked'] = typeChecked();

export default plugin;
