/**
 * oxlint's `no-unused-vars` cannot be told that `x-model={name}` calls the `setName` of `const [name, setName] = …`.
 * So `init` has it skip the names in array patterns, and this rule checks those instead.
 */
import type { Rule } from 'eslint';
import { isUsed, type Variable } from '../analysis/scopes.ts';

export const noUnusedArrayBindings: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Disallow unused names in array patterns, where oxlint's own rule must skip them" },
    schema: [],
    messages: { unused: "'{{name}}' is declared but never used." },
  },

  create: (context) => ({
    // By then `declare-aliases` has marked the variables that directives use.
    'Program:exit'() {
      const variables: Variable[] = context.sourceCode.scopeManager.scopes.flatMap(
        (scope) => scope.variables,
      );
      for (const variable of variables) {
        const { name, identifiers, defs } = variable;
        const node = identifiers[0] as Rule.Node | undefined;
        if (!node || !isInArrayPattern(node) || name.startsWith('_') || isUsed(variable)) continue;
        const declaration = defs[0]?.parent as Rule.Node | null | undefined;
        if (declaration?.parent?.type !== 'ExportNamedDeclaration')
          context.report({ node, messageId: 'unused', data: { name } });
      }
    },
  }),
};

/** `a` in `[a]`, `[a = 1]` or `[...a]`. */
function isInArrayPattern({ parent }: Rule.Node): boolean {
  const isWrapped = parent?.type === 'AssignmentPattern' || parent?.type === 'RestElement';
  return (isWrapped ? parent.parent : parent)?.type === 'ArrayPattern';
}
