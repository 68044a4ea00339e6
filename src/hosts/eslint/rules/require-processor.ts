import type { Rule } from 'eslint';
import { analyse } from '../analysis/index.ts';
import { type Ranged, rangeOf } from '../analysis/nodes.ts';
import { isProcessed } from '../analysis/processor.ts';

interface Opening {
  name: Rule.Node;
  attributes: (Ranged & { name?: { name?: unknown } })[];
}

export const requireProcessor: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: "Keep other rules' fixes from deleting a directive where the processor does not run",
    },
    fixable: 'code',
    schema: [],
    messages: {
      unguarded:
        'The processor of jsx-directives does not run on this file, so the fix of a rule against useless fragments would delete this one, and its directive. Use our config, after any that sets another processor. To keep another processor, turn off both such rules and this one.',
    },
  },

  create(context) {
    if (isProcessed()) return {};
    const directives = analyse(context).compilation?.facts.directiveAttributes() ?? [];
    const starts = new Set(directives.map(({ start }) => start));
    return {
      JSXOpeningElement(node: Rule.Node) {
        const { name, attributes } = node as unknown as Opening;
        if (!attributes.some((attribute) => starts.has(rangeOf(attribute)[0]))) return;
        // No such rule calls a fragment with a key useless.
        const hasKey = attributes.some((attribute) => attribute.name?.name === 'key');
        if (hasKey || !/(^|\.)Fragment$/.test(context.sourceCode.getText(name))) return;
        const [start] = rangeOf(node);
        // This changes nothing. But of two fixes that start at one place, ESLint applies only the shorter.
        const fix: Rule.ReportFixer = (fixer) => fixer.replaceTextRange([start, start + 1], '<');
        context.report({ node, messageId: 'unguarded', fix });
      },
    };
  },
};
