/** The plain form of a loop's row that has an x-let. */
import type * as t from '@babel/types';
import { indentAt } from '../../../rewrite/indentation.ts';
import { allPaths, pathTo } from '../../../rewrite/paths.ts';
import { negate } from '../../../rewrite/plain/conditions.ts';
import { type Constant, mayDifferInType, mentions } from '../../../rewrite/plain/constants.ts';
import { readListCall } from '../../../rewrite/plain/loops.ts';
import { commentsBetween } from '../../../rewrite/plain/parts.ts';
import { asBlock, join, operand, rangesIn, type Replacement, text } from '../../../rewrite/text.ts';
import type { Path } from '../../../syntax/ast.ts';
import { contains, endOf, type Span, startOf } from '../../../syntax/ranges.ts';
import { GENERATED } from '../tracked-text.ts';
import type { Style } from '../../../rewrite/style.ts';
import type { ParsedOutput } from './parsed-output.ts';

/** `((a) => row)(value)`, as the compiler writes it. */
function readNames({ tracked }: ParsedOutput, path: Path): { constants: Constant[]; row: Path } | undefined {
  const { node } = path;
  if (node.type !== 'CallExpression' || node.callee.type !== 'ArrowFunctionExpression') return undefined;
  const { params, body } = node.callee;
  const constants = params.flatMap((id, index) => {
    const value = node.arguments[index];
    return id.type === 'Identifier' && value ? { id, value: pathTo(path, value) } : [];
  });
  const isOurs = tracked.origins[startOf(node.callee)] === GENERATED && body.type === 'JSXElement';
  const row = pathTo(pathTo(path, node.callee), body);
  return isOurs && constants.length === params.length ? { constants, row } : undefined;
}

/**
 * `(item) => test ? ((a) => row)(value) : null` becomes a block with an early return and constants. That moves the test
 * and the values, so none of the `others` edits may lie in them.
 */
export function plainRow(
  lowered: ParsedOutput,
  path: Path,
  { semicolon, newline, indent, hasBraces, spacesReturn }: Style,
  others: Span[],
): Replacement[] | undefined {
  const callback = readListCall(path, 'map')?.callback;
  if (!callback || lowered.tracked.origins[startOf(callback.node)] !== GENERATED) return undefined;
  const body = pathTo(callback, callback.node.body);
  const choice =
    body.node.type === 'ConditionalExpression' && body.node.alternate.type === 'NullLiteral' && body.node;
  const names = readNames(lowered, choice ? pathTo(body, choice.consequent) : body);
  if (!names) return undefined;

  const { constants, row } = names;
  const values = constants.map(({ value }) => value);
  const moved = choice ? [pathTo(body, choice.test), ...values] : values;
  const aliases = callback.node.params.map((parameter) => pathTo(callback, parameter));
  const isEdited = (part: Path): boolean =>
    others.some((edit) => contains(part.node, edit)) ||
    allPaths(part).some((each) => readNames(lowered, each));
  if (mentions([...aliases, ...moved], constants) || moved.some(isEdited)) return undefined;
  if (constants.some((each) => mayDifferInType(lowered, each, row))) return undefined;

  const exit = hasBraces ? `{ return null${semicolon} }` : `return null${semicolon}`;
  const statements = [
    ...(choice ? [text`if (${negate(choice.test)}) ${exit}`] : []),
    ...constants.map(({ id, value }) => text`const ${id} = ${operand(value.node)}${semicolon}`),
  ];
  const head = { start: startOf(callback.node), end: arrowOf(lowered, callback.node) };
  const comments = commentsBetween(lowered, callback.node, [head, row.node, ...rangesIn(statements)]);
  const outer = newline + indentAt(lowered.source, startOf(callback.node));
  const last = [comments.map((each) => `${asBlock(each)} `), 'return '];
  const block = [join([[head, '=> {'], ...statements], outer + indent), spacesReturn ? newline : ''];
  return [
    { ...head, end: startOf(row.node), text: [block, outer + indent, last] },
    { start: endOf(row.node), end: endOf(callback.node), text: `${semicolon}${outer}}` },
  ];
}

/** The `=>` that the compiler wrote. A comment may hold another. */
function arrowOf({ tracked }: ParsedOutput, callback: t.Function): number {
  let at = startOf(callback);
  do at = tracked.code.indexOf('=>', at + 1);
  while (at >= 0 && tracked.origins[at] !== GENERATED);
  return at;
}
