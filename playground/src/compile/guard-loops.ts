import type * as t from '@babel/types';
import { forEachChild } from '../../../src/syntax/ast.ts';
import { parseFile } from '../../../src/syntax/parse.ts';
import { endOf, startOf } from '../../../src/syntax/ranges.ts';
import { LOOP_GUARD } from '../frame/protocol.ts';

const LOOPS = new Set([
  'WhileStatement',
  'DoWhileStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
]);
const isLoop = (node: t.Node): node is t.Loop => LOOPS.has(node.type);

/** Calls the frame's guard at the start of every turn of every loop. */
export function guardLoops(script: string): string {
  let guarded = '';
  let position = 0;
  const insertions: [offset: number, text: string][] = [];

  (function visit(node: t.Node): void {
    if (isLoop(node)) insertions.push([startOf(node.body), `{${LOOP_GUARD}();`], [endOf(node.body), '}']);
    forEachChild(node, visit);
  })(parseFile(script, 'App.js').program);

  for (const [offset, text] of insertions.sort(([a], [b]) => a - b)) {
    guarded += script.slice(position, offset) + text;
    position = offset;
  }
  return guarded + script.slice(position);
}
