/** The Babel emitter: applies a compilation to the AST in place. */
import type * as t from '@babel/types';
import { type Compilation, REMOVED } from '../../compiler/index.ts';
import { countFileComments } from '../pragmas.ts';
import { NodeBuilder } from './node-builder.ts';
import { parseStatement } from './statements.ts';
import { type CloneNode, copyRepeatedNodes } from './tree.ts';

export function emitBabel(
  program: t.Program,
  { edits, constants, header }: Compilation,
  cloneNode: CloneNode,
): void {
  const builder = new NodeBuilder();
  const removed = new Set<t.Node>();
  for (const edit of edits) {
    if (edit.code === REMOVED) removed.add(edit.path.node);
    else builder.apply(edit);
  }
  // Constants that follow one statement are each inserted right after it, so we add them in reverse.
  for (const constant of constants.toReversed()) builder.declare(constant);
  if (builder.mayRepeatNodes) copyRepeatedNodes(program, cloneNode);

  const [first] = program.body;
  const statements = header.statements.map((text) => builder.fill(parseStatement(text), []) as t.Statement);
  program.body.splice(header.index, 0, ...statements);
  if (removed.size > 0) program.body = program.body.filter((statement) => !removed.has(statement));

  const [newFirst] = program.body;
  if (first?.leadingComments && newFirst && newFirst !== first) {
    const fileComments = first.leadingComments.splice(0, countFileComments(first.leadingComments, first));
    newFirst.leadingComments = [...fileComments, ...(newFirst.leadingComments ?? [])];
  }
}
