/** JSX+. Its directives are ours already; `<Fragment>` needs an import, and slots become props. */
import { readLoopHeader } from '../../../compiler/index.ts';
import { UNARY } from '../../../emit/text/precedence.ts';
import { operand, text } from '../../../rewrite/text.ts';
import { jsxName } from '../../../syntax/jsx.ts';
import { startOf } from '../../../syntax/ranges.ts';
import { convertOutlets } from '../slots/outlets.ts';
import { propOfSlot, slotKinds, withDefaultPrefix } from '../slots/survey.ts';
import { type Dialect, Migration } from '../toolkit/migration.ts';

const DIRECTIVES = /^x-(if|elseif|else|for|class|memo|slot:.+)$/;

export const jsxPlus: Dialect = (migration, run) => {
  const { source, filename, options, ast } = migration;
  if (!/\bx-|slot|Fragment/.test(source)) return;
  // The source spells directives with x-, whatever prefix it is to have.
  const written =
    options.prefix === 'x' ? migration : new Migration(source, filename, withDefaultPrefix(options));
  const kinds = slotKinds(run);
  let unused: string | undefined;

  for (const use of written.directives) {
    const { attribute, feature: directive, argument, value } = use;
    if (!DIRECTIVES.test(jsxName(attribute.name))) continue;
    migration.attempt(attribute, () => {
      const prefix = { start: startOf(attribute), end: startOf(attribute) + 1 };
      if (options.prefix !== 'x') migration.replace(prefix, options.prefix);
      if (attribute.name.type === 'JSXNamespacedName')
        migration.replace(attribute.name.name, propOfSlot(argument));
      const alias = (): string => (unused ??= migration.freshName('_'));
      if (directive.name === 'for' && value && !readLoopHeader(use)) {
        migration.replace(value, text`${alias()} in ${operand(value, UNARY)}`);
      } else if (directive.name === 'slot' && !attribute.value && kinds.has(propOfSlot(argument))) {
        migration.replace(attribute, text`${attribute}="${alias()}"`);
      }
    });
  }

  const isRax = ast.program.body.some(
    (node) => node.type === 'ImportDeclaration' && node.source.value === 'rax',
  );
  const fragment = migration.imported(isRax ? 'rax' : 'react', 'Fragment');
  for (const path of written.elements) {
    const { node } = path;
    if (written.undeclaredTag(path) === 'Fragment')
      migration.attempt(node, () => migration.renameTag(node, fragment));
  }

  convertOutlets(migration, written, kinds, fragment);
  const direct =
    source.includes('$slots') && written.paths.find(({ node }) => 'name' in node && node.name === '$slots');
  if (direct)
    migration.report(direct.node, 'There is no $slots any more. Each slot is a prop of its own name.');
};
