import type { Rule } from 'eslint';
import { analyse } from '../analysis/index.ts';
import { covers, lineageOf } from '../analysis/nodes.ts';

const ADVICE = 'Call it before the JSX, or move the element into a component of its own.';

export const noConditionalHook: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow hooks in the conditions, loops and functions that directives make' },
    schema: [],
    messages: {
      condition: `{{hook}} is called in a branch that a directive may skip. ${ADVICE}`,
      loop: `{{hook}} is called once for each row of a loop. ${ADVICE}`,
      function: `{{hook}} is called in a function that a directive generates. ${ADVICE}`,
    },
  },

  create(context) {
    const facts = analyse(context).compilation?.facts;
    if (!facts) return {};
    let guarded: ReturnType<typeof facts.guardedCode> | undefined;
    return {
      CallExpression(node) {
        const callee = node.callee as Rule.Node;
        if (!isHook(callee)) return;
        const lineage = lineageOf(node);
        if (!lineage.some(({ type }) => type.startsWith('JSX'))) return;
        // What lies outside the user's own function is for rules-of-hooks to judge.
        const owner = lineage.find(({ type }) => type.includes('Function'));
        const guard = (guarded ??= facts.guardedCode()).find(
          ({ code, within }) => covers(code, node) && (!owner || covers(owner, within)),
        )?.guard;
        if (guard) {
          context.report({
            node: callee,
            messageId: guard,
            data: { hook: context.sourceCode.getText(callee) },
          });
        }
      },
    };
  },
};

/** As React has it. `use` alone may be called in a condition or a loop. */
function isHook(callee: Rule.Node): boolean {
  if (callee.type === 'Identifier') return /^use[A-Z0-9]/.test(callee.name);
  if (callee.type !== 'MemberExpression' || callee.computed) return false;
  const { object, property } = callee;
  return object.type === 'Identifier' && /^[A-Z]/.test(object.name) && isHook(property as Rule.Node);
}
