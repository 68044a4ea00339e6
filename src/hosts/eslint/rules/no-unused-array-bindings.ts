/**
 * oxlint's `no-unused-vars` cannot be told that `x-model={name}` calls `setName`. So `init` has it skip the names in array
 * patterns and those that look like setters, and this rule checks them instead.
 */
import type { Rule } from 'eslint';
import { SETTER_NAME } from '../../../compiler/index.ts';
import { isDeclarationFile } from '../../../syntax/extensions.ts';
import { lineageOf } from '../analysis/nodes.ts';
import { isUsed, type Variable } from '../analysis/scopes.ts';

interface Options {
  setters?: boolean;
  /** The rest are as in `no-unused-vars`. This one is its `destructuredArrayIgnorePattern`. */
  ignorePattern?: string;
  args?: 'all' | 'after-used' | 'none';
  ignoreRestSiblings?: boolean;
}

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
            : options.setters && SETTER_NAME.test(name);
        if (isOurs && !isExcused(variable, node, options) && !isSilenced(context, node))
          context.report({ node, messageId: 'unused', data: { name } });
      }
    },
  }),
};

/** What a name stands in, past a default value or a `...`. */
const holderOf = ({ parent }: Rule.Node): Rule.Node | null =>
  parent?.type === 'AssignmentPattern' || parent?.type === 'RestElement' ? parent.parent : parent;

/** What the user has said of oxlint's own rule holds for ours too. That rule also skips a declaration file. */
function isSilenced({ sourceCode, filename }: Rule.RuleContext, id: Rule.Node): boolean {
  const line = id.loc?.start.line ?? 0;
  let isOff = isDeclarationFile(filename);
  for (const { value, loc } of sourceCode.getAllComments()) {
    const [, verb, reach] = /lint-(disable|enable)(-line|-next-line)?\s.*no-unused-vars/.exec(value) ?? [];
    const distance = line - (loc?.end.line ?? 0);
    if (reach && distance === (reach === '-line' ? 0 : 1)) return true;
    if (verb && !reach && distance >= 0) isOff = verb === 'disable';
  }
  return isOff;
}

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
  if (
    lineageOf(id).some(
      (node) => /^TS(EnumMember|ParameterProperty)$/.test(node.type) || ('declare' in node && node.declare),
    )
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
