/** The habits of a file, which added code follows. */
import type * as t from '@babel/types';
import { indentUnitOf } from '../../rewrite/indentation.ts';
import { rootOf } from '../../syntax/ast.ts';
import { newlineOf } from '../../syntax/lines.ts';
import { endOf, startOf } from '../../syntax/ranges.ts';
import { walk } from './draft.ts';

export interface Style {
  quote: string;
  semicolon: string;
  indent: string;
  newline: string;
}

const TAKES_SEMICOLON = /^(ImportDeclaration|VariableDeclaration|ExpressionStatement|ReturnStatement)$/;

export function styleOf(source: string, program: t.Program): Style {
  let singleQuotes = 0;
  let semicolons = 0;
  walk(rootOf(program), ({ node, parent, key }) => {
    if (node.type === 'StringLiteral' && parent?.node.type !== 'JSXAttribute')
      singleQuotes += source[startOf(node)] === "'" ? 1 : -1;
    if (key === 'body' && TAKES_SEMICOLON.test(node.type))
      semicolons += source[endOf(node) - 1] === ';' ? 1 : -1;
  });
  return {
    quote: singleQuotes > 0 ? "'" : '"',
    semicolon: semicolons < 0 ? '' : ';',
    indent: indentUnitOf(source),
    newline: newlineOf(source),
  };
}

/** A string literal in the given quotes, unless it would need more escapes in them. */
export function quoted(value: string, quote: string): string {
  const json = JSON.stringify(value);
  return quote === '"' || value.includes("'") ? json : `'${json.slice(1, -1).replaceAll('\\"', '"')}'`;
}
