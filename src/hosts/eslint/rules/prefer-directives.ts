import type { Rule } from 'eslint';
import { editText, type TextEdit } from '../../../syntax/ranges.ts';
import { lowerSource } from '../../../transform.ts';
import { optionsOf } from '../analysis/index.ts';
import { locationOf } from '../analysis/nodes.ts';
import { findFixes } from '../prefer/fixes.ts';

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

  create: (context) => ({
    Program() {
      const { sourceCode, filename } = context;
      const options = optionsOf(context);
      const diagnose = (text: string) => lowerSource(text, filename, options).diagnostics;
      let existing: ReturnType<typeof diagnose> | undefined;

      /** The compiler knows best what it refuses: an alias that is no expression, a misplaced tag. */
      function compiles(edits: TextEdit[]): boolean {
        existing ??= diagnose(sourceCode.text);
        // A stray x-else or x-empty could attach itself to the new directive.
        if (existing.length > 0) return false;
        const found = diagnose(editText(sourceCode.text, edits));
        return found.length === 0;
      }

      for (const { path, name, edits, isUncertain } of findFixes(context, options)) {
        if (!compiles(edits)) continue;
        const data = { name: `${options.prefix}-${name}` };
        const fix: Rule.ReportFixer = (fixer) =>
          edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
        const mend = isUncertain ? { suggest: [{ messageId: 'ifArray', data, fix }] } : { fix };
        context.report({ loc: locationOf(sourceCode, path.node), messageId: 'prefer', data, ...mend });
      }
    },
  }),
};
