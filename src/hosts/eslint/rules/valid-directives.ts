import type { Rule } from 'eslint';
import { CATALOGUE } from '../../../compiler/index.ts';
import { analyse } from '../analysis/index.ts';
import { locationOf } from '../analysis/nodes.ts';

export const validDirectives: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Report the compiler's errors" },
    fixable: 'code',
    schema: [],
    messages: Object.fromEntries(Object.keys(CATALOGUE).map((code) => [code, '{{message}}'])),
  },

  create: (context) => ({
    Program() {
      for (const { code, message, start, end, fix } of analyse(context).diagnostics) {
        // This has a rule of its own, with a suggestion and an option.
        if (code === 'misspelled-directive') continue;
        context.report({
          loc: locationOf(context.sourceCode, { start, end }),
          messageId: code,
          data: { message },
          fix: (fixer) => (fix === undefined ? null : fixer.replaceTextRange([start, end], fix)),
        });
      }
    },
  }),
};
