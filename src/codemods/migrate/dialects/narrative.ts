/** The tags of @narrative/control-flow, which are spelled as ours are. */
import { TAGS_MODULE } from '../../../compiler/index.ts';
import { endOf, startOf } from '../../../syntax/ranges.ts';
import type { Dialect } from '../toolkit/migration.ts';

const MODULE = '@narrative/control-flow';

export const narrative: Dialect = (migration) => {
  if (!migration.source.includes(MODULE)) return;
  for (const { node, parent, key } of migration.paths) {
    if (node.type !== 'StringLiteral' || node.value !== MODULE || !parent) continue;
    if (parent.node.type === 'ImportDeclaration') {
      const insideQuotes = { start: startOf(node) + 1, end: endOf(node) - 1 };
      migration.attempt(parent.node, () => migration.replace(insideQuotes, TAGS_MODULE));
    } else if (key === 'source' || key === 'arguments') {
      migration.report(
        node,
        `Tags are compiled away, so each file must import its own from "${TAGS_MODULE}".`,
      );
    }
  }
};
