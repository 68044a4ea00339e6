import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import directives from 'jsx-directives/eslint';
import typescript from 'typescript-eslint';

export default defineConfig(
  // Fixture inputs are test data, and many are wrong on purpose.
  globalIgnores([
    '**/dist',
    '**/.next',
    '**/.project-*',
    '__fixtures__/**/input.*',
    'test/codemods/migrate/fixtures/**/{input,output}*',
    'test/types/{directives,dom}/*.tsx',
  ]),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['examples/**', 'bench/corpus/**', 'playground/**'],
    extends: [directives.configs.recommended],
  },
  { files: ['test/**', '__fixtures__/**'], languageOptions: { globals: globals.jest } },
);
