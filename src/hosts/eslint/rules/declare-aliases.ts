import type { Rule } from 'eslint';
import type { Twin } from '../../../compiler/index.ts';
import { findExcuses } from '../analysis/excuses.ts';
import { analyse } from '../analysis/index.ts';
import { covers, nodeAt } from '../analysis/nodes.ts';
import { offerExcuses } from '../analysis/processor.ts';
import { type Alias, declareAliases, findVariable, isUsed, scopeAt } from '../analysis/scopes.ts';

type TagName = { type: string; name?: string; object?: TagName };

export const declareAliasesRule: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Tell other rules which variables directives declare and use' },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const { compilation } = analyse(context);
    if (!compilation) return {};

    // Before any listener, so that the order of rules does not matter.
    const { facts, twins } = compilation;
    const aliases = declareAliases(sourceCode, facts.aliasScopes());
    const variables = new Set(aliases.map(({ variable }) => variable));
    const resolve = (name: string, node: Rule.Node) => findVariable(scopeAt(sourceCode, node), name);
    offerExcuses(sourceCode, () => findExcuses(sourceCode, facts, aliases));

    for (const { name, origin } of facts.impliedReads()) {
      const variable = resolve(name, nodeAt(sourceCode, origin));
      // A variable that the generated code reads counts as used. An alias does not: a loop uses its index as the
      // default key, but would make an index of its own if the user's were removed.
      if (variable && !variables.has(variable)) variable.eslintUsed = true;
    }
    markRequired(aliases, twins);

    return {
      // ESLint 9 does not count a tag as a reference.
      JSXOpeningElement(node: Rule.Node) {
        const { name } = node as unknown as { name: TagName };
        let root = name;
        while (root.object) root = root.object;
        if (root.type !== 'JSXIdentifier' || (root === name && /^[a-z]/.test(root.name ?? ''))) return;
        const variable = resolve(root.name ?? '', node);
        if (!variable || !variables.has(variable) || isUsed(variable)) return;
        variable.eslintUsed = true;
        markRequired(aliases, twins);
      },
    };
  },
};

/** Marks the aliases that are unused but cannot be left out. */
function markRequired(aliases: Alias[], twins: Twin[]): void {
  // Every branch of a slot must repeat the same parameters, so a name that one branch uses is needed in all. Each pair
  // links a later branch to the first. We go through the pairs twice: once to mark the first branch, and once to mark
  // the others from it.
  const byStart = new Map(aliases.map(({ start, variable }) => [start, variable]));
  for (const { dropped, kept } of [...twins, ...twins]) {
    const pair = [dropped, kept].flatMap(({ start }) => byStart.get(start ?? -1) ?? []);
    if (pair.some(isUsed)) for (const variable of pair) variable.eslintUsed = true;
  }

  for (const { variable, declaredBy, start } of aliases) {
    const { parameters } = declaredBy;
    const index = parameters.findIndex((each) => each.type === 'Identifier' && each.start === start);
    if (index < 0) continue;
    const isBeforeUsed = variable.scope.variables.some(
      (other) =>
        isUsed(other) &&
        parameters.slice(index + 1).some((later) => other.identifiers.some((id) => covers(later, id))),
    );
    // `_ in 3` is the only way to write a loop that needs no item.
    if (isBeforeUsed || (index === 0 && variable.name === '_')) variable.eslintUsed = true;
  }
}
