/** The habits of a file, which added code follows. */
import type * as t from '@babel/types';
import { indentUnitOf } from './indentation.ts';
import { rootOf } from '../syntax/ast.ts';
import { newlineOf } from '../syntax/lines.ts';
import { endOf, startOf } from '../syntax/ranges.ts';
import { allPaths } from './paths.ts';

export interface Style {
  quote: string;
  semicolon: string;
  indent: string;
  newline: string;
  /** An `if` has braces even around one statement. */
  hasBraces: boolean;
  /** A blank line sets a `return` off from the statements before it. */
  spacesReturn: boolean;
}

const TAKES_SEMICOLON = /^(ImportDeclaration|VariableDeclaration|ExpressionStatement|ReturnStatement)$/;

export function styleOf(source: string, program: t.Program): Style {
  let singleQuotes = 0;
  let semicolons = 0;
  let braces = 0;
  let spacedReturns = 0;
  for (const { node, parent, key } of allPaths(rootOf(program))) {
    if (node.type === 'StringLiteral' && parent?.node.type !== 'JSXAttribute')
      singleQuotes += source[startOf(node)] === "'" ? 1 : -1;
    if (key === 'body' && TAKES_SEMICOLON.test(node.type))
      semicolons += source[endOf(node) - 1] === ';' ? 1 : -1;
    if (node.type === 'IfStatement') braces += node.consequent.type === 'BlockStatement' ? 1 : -1;
    const [before, last] = node.type === 'BlockStatement' ? node.body.slice(-2) : [];
    if (before && last?.type === 'ReturnStatement')
      spacedReturns += /\n\s*\n/.test(source.slice(endOf(before), startOf(last))) ? 1 : -1;
  }
  return {
    quote: singleQuotes > 0 ? "'" : '"',
    semicolon: semicolons < 0 ? '' : ';',
    indent: indentUnitOf(source),
    newline: newlineOf(source),
    hasBraces: braces > 0,
    spacesReturn: spacedReturns > 0,
  };
}

/** A string literal in the given quotes, unless it would need more escapes in them. */
export function quoted(value: string, quote: string): string {
  const json = JSON.stringify(value);
  return quote === '"' || value.includes("'") ? json : `'${json.slice(1, -1).replaceAll('\\"', '"')}'`;
}
