import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  // Fixture inputs are test data, and many are wrong on purpose.
  globalIgnores([
    '**/dist',
    '**/.next',
    '**/.project-*',
    '__fixtures__/**/input.*',
    'test/types/directives/*.tsx',
  ]),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['examples/**/*.jsx', 'bench/**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    // ESLint does not know that x-for declares its aliases, nor that x-model calls a setter.
    rules: { 'no-undef': 'off', 'no-unused-vars': ['error', { varsIgnorePattern: '^set[A-Z]' }] },
  },
  { files: ['test/**', '__fixtures__/**'], languageOptions: { globals: globals.jest } },
);
