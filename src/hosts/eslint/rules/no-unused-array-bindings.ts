/**
 * oxlint's `no-unused-vars` cannot be told that `x-model={name}` calls `setName`. So `init` has it skip the names in array
 * patterns and those that look like setters, and this rule checks them instead.
 */
import type { Rule } from 'eslint';
import { isUsed, type Variable } from '../analysis/scopes.ts';

interface Options {
  setters?: boolean;
  /** The rest are as in `no-unused-vars`. This one is its `destructuredArrayIgnorePattern`. */
  ignorePattern?: string;
  args?: 'all' | 'after-used' | 'none';
  ignoreRestSiblings?: boolean;
}

const SETTER = /^set[A-Z]|^on.*Change$/;

export const noUnusedArrayBindings: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Disallow unused names that may be setters, which oxlint's own rule must skip" },
    schema: [
      {
        type: 'object',
        properties: {
          setters: { type: 'boolean' },
          ignorePattern: { type: 'string' },
          args: { enum: ['all', 'after-used', 'none'] },
          ignoreRestSiblings: { type: 'boolean' },
        },
        additionalProperties: false,
      },
    ],
    messages: { unused: "'{{name}}' is declared but never used." },
  },

  create: (context) => ({
    // By then `declare-aliases` has marked the variables that directives use.
    'Program:exit'() {
      const options: Options = context.options[0] ?? {};
      const ignored = new RegExp(options.ignorePattern ?? '^_');
      const variables: Variable[] = context.sourceCode.scopeManager.scopes.flatMap(
        (scope) => scope.variables,
      );
      for (const variable of variables) {
        const { name, identifiers } = variable;
        const node = identifiers[0] as Rule.Node | undefined;
        if (!node || isUsed(variable)) continue;
        const isOurs =
          holderOf(node)?.type === 'ArrayPattern'
            ? !ignored.test(name)
            : options.setters && SETTER.test(name);
        if (isOurs && !isExcused(variable, node, options))
          context.report({ node, messageId: 'unused', data: { name } });
      }
    },
  }),
};

/** What a name stands in, past a default value or a `...`. */
const holderOf = ({ parent }: Rule.Node): Rule.Node | null =>
  parent?.type === 'AssignmentPattern' || parent?.type === 'RestElement' ? parent.parent : parent;

function isExcused(
  variable: Variable,
  id: Rule.Node,
  { args = 'after-used', ignoreRestSiblings }: Options,
): boolean {
  const [definition] = variable.defs;
  const owner = definition?.node as Rule.Node | undefined;
  const declaration = (definition?.parent ?? owner) as Rule.Node | undefined;
  const holder = holderOf(id);
  const pattern = holder?.type === 'Property' ? holder.parent : undefined;
  if (
    ignoreRestSiblings &&
    pattern?.type === 'ObjectPattern' &&
    pattern.properties.at(-1)?.type === 'RestElement'
  )
    return true;
  if (definition?.type !== 'Parameter')
    return owner?.type === 'FunctionExpression' || !!declaration?.parent?.type.startsWith('Export');

  // A signature has no body in which to use its parameters.
  if (args === 'none' || !owner || !('body' in owner) || !owner.body) return true;
  const { variables } = variable.scope;
  const later = variables.slice(variables.indexOf(variable) + 1);
  return (
    args === 'after-used' &&
    holder === owner &&
    later.some((each) => each.defs[0]?.type === 'Parameter' && isUsed(each))
  );
}
