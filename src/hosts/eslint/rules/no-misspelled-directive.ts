import type * as t from '@babel/types';
import type { Rule } from 'eslint';
import { DIRECTIVE_NAMES, isDirectiveName, type ResolvedOptions } from '../../../compiler/index.ts';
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
        const { name: written } = node as unknown as t.JSXAttribute;
        const name = jsxName(written);
        const meant = allow.includes(name) ? undefined : findMeant(name, options);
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

function findMeant(name: string, options: ResolvedOptions): string | undefined {
  const start = `${options.prefix}-`;
  const isDirective = (text: string): boolean => isDirectiveName(text, options);

  let candidates: string[] = [];
  if (name.startsWith(start)) {
    const [word = ''] = name.slice(start.length).split(/[:_]/);
    const rest = name.slice(start.length + word.length);
    const custom = options.directives.flatMap((each) =>
      each.name.startsWith(start) ? each.name.slice(start.length) : [],
    );
    candidates = [...DIRECTIVE_NAMES, ...custom]
      .filter((known) => isSlip(word.toLowerCase(), known.toLowerCase()))
      .map((known) => start + known + rest);
  } else if (name.startsWith('v-')) candidates = [start + name.slice('v-'.length)];
  return isDirective(name) ? undefined : candidates.find(isDirective);
}

/** One letter added, dropped or changed, or two swapped. */
function isSlip(written: string, known: string): boolean {
  if (written === known) return true;
  let index = 0;
  while (written[index] === known[index]) index++;
  const [a, b] = [written.slice(index), known.slice(index)];
  const isSwapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  const isAdded = a.slice(1) === b;
  // Too many real words are one letter away from a short name: x-id, x-left, x-form.
  if (known.length <= 3) return isSwapped || (isAdded && a[0] === written[index - 1]);
  return isSwapped || isAdded || a === b.slice(1) || a.slice(1) === b.slice(1);
}
