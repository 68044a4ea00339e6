import { parseName } from '../../../src/compiler/index.ts';
import { jsxName } from '../../../src/syntax/jsx.ts';
import { parseIfValid } from '../../../src/syntax/parse.ts';
import { startOf, type TextEdit } from '../../../src/syntax/ranges.ts';
import { languageOf } from '../compile/language.ts';
import { nodesIn } from '../compile/nodes.ts';
import type { Project } from '../share/project.ts';

/** The edits that give every directive the new prefix, or the reason why there are none. */
export function renamePrefix(project: Project, prefix: string): TextEdit[] | string {
  const { code, options } = project;
  const ast = parseIfValid(code, `App.${languageOf(project)}`);
  if (!ast) return 'Mend the syntax error first. Until then, not every directive can be found.';
  const attributes = nodesIn(ast.program).filter((node) => node.type === 'JSXAttribute');

  const plain = attributes.find(
    ({ name, value }) =>
      (value?.type === 'StringLiteral' || /^(data|aria)$/.test(prefix)) &&
      parseName(jsxName(name), { prefix }),
  );
  if (plain) return `That would make a directive of the attribute ${jsxName(plain.name)}.`;
  return attributes
    .filter(({ name }) => parseName(jsxName(name), options))
    .map((each) => ({ start: startOf(each), end: startOf(each) + options.prefix.length, text: prefix }));
}
