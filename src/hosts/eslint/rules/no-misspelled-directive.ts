import type * as t from '@babel/types';
import type { Rule } from 'eslint';
import { findMeant } from '../../../compiler/index.ts';
import { jsxName } from '../../../syntax/jsx.ts';
import { optionsOf } from '../analysis/index.ts';
import { locationOf, rangeOf } from '../analysis/nodes.ts';

export const noMisspelledDirective: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow attributes that are one slip away from a directive' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: { allow: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
    messages: {
      misspelled: '{{name}} is no directive, so it is passed on as a prop. Did you mean {{meant}}?',
      rename: 'Write {{meant}}.',
    },
  },

  create(context) {
    const options = optionsOf(context);
    const { allow = [] } = (context.options[0] ?? {}) as { allow?: string[] };
    return {
      JSXAttribute(node: Rule.Node) {
        const { name: written, value } = node as unknown as t.JSXAttribute;
        const name = jsxName(written);
        // In ESLint's tree, a string is a Literal.
        const hasStringValue = String(value?.type) === 'Literal';
        const meant = allow.includes(name) ? undefined : findMeant(name, hasStringValue, options);
        if (!meant) return;
        const fix: Rule.ReportFixer = (fixer) => fixer.replaceTextRange(rangeOf(written), meant);
        context.report({
          loc: locationOf(context.sourceCode, written),
          messageId: 'misspelled',
          data: { name, meant },
          suggest: [{ messageId: 'rename', data: { meant }, fix }],
        });
      },
    };
  },
};
