import type { Rule } from 'eslint';
import { analyse } from '../analysis/index.ts';
import { locationOf } from '../analysis/nodes.ts';

export const requireKey: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Require a key on the rows of a loop' },
    schema: [],
    messages: {
      missingKey:
        'This row has no key, so its state stays at its position when items move. Add one, such as key={item.id}.',
    },
  },

  create: (context) => ({
    Program() {
      for (const { name } of analyse(context).compilation?.facts.unkeyedRows() ?? []) {
        context.report({ loc: locationOf(context.sourceCode, name), messageId: 'missingKey' });
      }
    },
  }),
};
