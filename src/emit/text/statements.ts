/** Where added statements go in the text. */
import type * as t from '@babel/types';
import type { Constant } from '../../compiler/index.ts';
import { newlineOf } from '../../syntax/lines.ts';
import { endOf, type Range, startOf } from '../../syntax/ranges.ts';

/** Past a statement and the comment that ends its line. */
export function endOfLine(source: string, statement: Range): number {
  const rest = /[ \t]*\/\/.*/y;
  rest.lastIndex = endOf(statement);
  return rest.test(source) ? rest.lastIndex : endOf(statement);
}

export interface Insertion {
  at: number;
  /** The line break and the indentation that go before the statement. */
  before: string;
}

/** After a statement and its comment, so that a comment above the next one still speaks of that one. */
export function placeConstant(source: string, { body, after }: Constant): Insertion {
  const block = body.node as t.BlockStatement;
  const previous = after ?? block.directives.at(-1);
  const at = endOfLine(source, previous ?? { start: startOf(block), end: startOf(block) + 1 });
  const indent = /[ \t]*$/.exec(
    source.slice(startOf(block), startOf(after ?? (block.body[0] as t.Node))),
  )?.[0];
  return { at, before: newlineOf(source) + indent };
}
