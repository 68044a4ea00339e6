import { Unsafe } from '../config-file.ts';
import type { Project } from '../project.ts';

export const MODULE = 'jsx-directives/eslint';

/** These take configurations as their arguments, or in one array. */
const TAKES_CONFIGS = /^(defineConfig|\w+\.config)$/;

export function wireEslint(project: Project): void {
  const flat = project.findConfig('eslint');
  const file =
    flat ??
    project.find('.eslintrc', ...['js', 'cjs', 'json', 'yml', 'yaml'].map((each) => `.eslintrc.${each}`));
  if (!file) return;
  project.attempt({
    tool: 'ESLint',
    file,
    byHand: flat
      ? `import jsxDirectives from '${MODULE}';\nPut jsxDirectives.configs.recommended last in the list of eslint.config.js.`
      : `Add an eslint.config.js, which ESLint 8.57 reads too. In CommonJS, this one keeps your settings:
const { FlatCompat } = require('@eslint/eslintrc');
const js = require('@eslint/js');
const compat = new FlatCompat({ baseDirectory: __dirname, recommendedConfig: js.configs.recommended });
module.exports = [...compat.extends('./${file}'), require('${MODULE}').configs.recommended];`,
    wire() {
      if (!flat) throw new Unsafe('The plugin needs a flat configuration.');
      const config = project.open(file);
      if (config.mentions(/^jsx-directives\/eslint$/)) return;
      const hasTypes = config.mentions(/^projectService$|TypeChecked(Only)?$|^tsconfigRootDir$/);
      const name = config.importDefault(MODULE, 'jsxDirectives');
      const entry = `${name}.configs${hasTypes ? `[${config.quote('recommended-type-checked')}]` : '.recommended'}`;

      const value = config.exportedValue();
      if (value.type !== 'CallExpression' || !TAKES_CONFIGS.test(config.textOf(value.callee)))
        return config.addTo([], entry, 'last');
      const [only, other] = value.arguments;
      config.append(only?.type === 'ArrayExpression' && !other ? only : value, entry);
    },
  });
}
