/** Each supported ESLint, with each parser. */
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
export const requireForEslint9 = createRequire(
  new URL('../../toolchains/eslint9/package.json', import.meta.url),
);

export const plugin = require('jsx-directives/eslint');
export const typescript = require('typescript-eslint');
export const hooks = requireForEslint9('eslint-plugin-react-hooks');

export const TOOLCHAINS = Object.entries({ 9: requireForEslint9, 10: require }).flatMap(([major, load]) =>
  ['espree', 'typescript-eslint'].map((parser) => {
    const { ESLint, RuleTester } = load('eslint');
    const isTypeScript = parser !== 'espree';
    const languageOptions = {
      ...(isTypeScript && { parser: typescript.parser }),
      parserOptions: { ecmaFeatures: { jsx: true } },
    };
    const stock = [
      load('@eslint/js').configs.recommended,
      ...(isTypeScript ? typescript.configs.recommended : []),
      { languageOptions, rules: { 'no-undef': 'error' } },
      { languageOptions: { globals: { list: 'readonly', Table: 'readonly' } } },
      plugin.configs.recommended,
    ];
    const filePath = isTypeScript ? 'input.tsx' : 'input.jsx';
    const create = (extra, fix) =>
      new ESLint({ overrideConfigFile: true, overrideConfig: [...stock, ...extra], fix });
    const run = async (eslint, code) => (await eslint.lintText(code, { filePath }))[0];
    // An instance checks its configuration once, which takes longer than linting.
    const usual = create([]);
    return {
      name: `ESLint ${major} with ${parser}`,
      major,
      isTypeScript,
      tester: new RuleTester({ languageOptions }),
      lint: async (code, ...extra) => (await run(extra.length > 0 ? create(extra) : usual, code)).messages,
      fix: async (code) => (await run(create([], true), code)).output,
    };
  }),
);

/** The code with `«rule»` before each report, which is how the tests write what they expect. */
export function annotate(code, messages) {
  const lines = code.split('\n');
  for (const { line, column, ruleId, message } of messages.toReversed()) {
    const text = lines[line - 1];
    lines[line - 1] =
      `${text.slice(0, column - 1)}«${ruleId?.replace(/.*\//, '') ?? message}»${text.slice(column - 1)}`;
  }
  return lines.join('\n');
}

export const withoutMarks = (marked) => marked.replace(/«.*?»/g, '');
