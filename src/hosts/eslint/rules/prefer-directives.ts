import type { Rule } from 'eslint';
import { editText, type TextEdit } from '../../../syntax/ranges.ts';
import { lowerSource } from '../../../transform.ts';
import { optionsOf } from '../analysis/index.ts';
import { readAnd, readTernary } from '../prefer/conditions.ts';
import { readMap } from '../prefer/loops.ts';
import type { Node, Rewrite } from '../prefer/nodes.ts';
import { toEdit } from '../prefer/rewrite.ts';

export const preferDirectives: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Prefer directives to ternaries and `.map`, where the meaning stays the same' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      prefer: 'Write this with {{name}}.',
      ifArray: 'Use {{name}}. The meaning stays the same if this is an array with no holes.',
    },
  },

  create(context) {
    const { sourceCode, filename } = context;
    const options = optionsOf(context);
    const diagnose = (text: string) => lowerSource(text, filename, options).diagnostics;
    let existing: ReturnType<typeof diagnose> | undefined;

    /** The compiler knows best what it refuses: an alias that is no expression, a constant key, a misplaced tag. */
    function compiles(edit: TextEdit): boolean {
      existing ??= diagnose(sourceCode.text);
      // A stray x-else or x-empty could attach itself to the new directive.
      if (existing.some(({ severity }) => severity === 'error')) return false;
      const found = diagnose(editText(sourceCode.text, [edit]));
      return found.length <= existing.length && found.every(({ severity }) => severity !== 'error');
    }

    function check(node: Node, rewrite: Rewrite | undefined): void {
      const edit = rewrite && toEdit(node, rewrite, sourceCode, options);
      if (!rewrite || !edit || !compiles(edit)) return;
      const data = { name: `${options.prefix}-${rewrite.parts[0]?.name}` };
      const fix: Rule.ReportFixer = (fixer) => fixer.replaceTextRange([edit.start, edit.end], edit.text);
      const mend = rewrite.isUncertain ? { suggest: [{ messageId: 'ifArray', data, fix }] } : { fix };
      context.report({ node, messageId: 'prefer', data, ...(edit.dropsComment ? {} : mend) });
    }

    return {
      ConditionalExpression: (node) => check(node, readTernary(node, sourceCode)),
      LogicalExpression: (node) => check(node, readAnd(node, sourceCode)),
      CallExpression: (node) =>
        check(node as Node, readMap(node as Parameters<typeof readMap>[0], sourceCode)),
    };
  },
};
