import { parse } from '@babel/parser';
import type * as t from '@babel/types';

// Most files have one of a few headers.
const statements = new Map<string, t.Node>();

export function parseStatement(text: string): t.Node {
  let statement = statements.get(text);
  if (!statement) {
    if (statements.size >= 1000) statements.clear();
    statement = parse(text, { sourceType: 'module', plugins: ['jsx'] }).program.body[0] as t.Node;
    statements.set(text, statement);
  }
  return statement;
}
