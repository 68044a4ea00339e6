import { defineConfig } from 'eslint/config';
import globals from 'globals';
import directives from '../../../../dist/eslint.js';
import base from '../../../../eslint.config.js';

// The scenes use their setters only through x-model.
export default defineConfig(
  base,
  { files: ['scenes/**'], extends: [directives.configs.recommended] },
  { files: ['*.test.js'], languageOptions: { globals: globals.jest } },
);
