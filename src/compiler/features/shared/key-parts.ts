/** Says which parts of an item a row's `key` is made of, so that a write can know the row in a later list. */
import type * as t from '@babel/types';
import {
  childPath,
  forEachChild,
  isFunction,
  isMember,
  isPropertyName,
  unwrap,
} from '../../../syntax/ast.ts';
import { writtenValue } from '../../../syntax/jsx.ts';
import { traceValue } from '../../../syntax/trace.ts';
import type { Declarer } from '../../../syntax/scope.ts';
import { type Code, js, literal, name } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';

/**
 * `key={`${row.kind}-${row.id}`}` gives `[["kind"], ["id"]]`, and `key={idOf(row)}` gives `[idOf]`.
 * There are none if the key is missing, or depends on the position or on the item in some other way.
 */
export function keyPartsOf(loop: Declarer, { file, props, path }: Element): Code | undefined {
  const attribute = props.written('key');
  const key = attribute && writtenValue(attribute);
  if (!key) return undefined;
  const at = childPath(path, attribute);
  const parts: Code[] = [];

  /** The names that lead from the item to this expression, if it is a part of the item. */
  function pathTo(node: t.Node): Code[] | undefined {
    const { steps } = traceValue(file.scopes, node, at);
    const start = steps.findIndex((step) => step.kind === 'item' && step.loop === loop);
    const names = steps.slice(start + 1).flatMap((step) => (step.kind === 'key' ? literal(step.key) : []));
    return start >= 0 && names.length === steps.length - start - 1 ? names : undefined;
  }

  const isOwnAlias = (id: t.Identifier): boolean =>
    file.directivesOf(path.node).some((use) => use === file.scopes.resolve(id.name, at)?.declarer);

  /** Adds the parts that a piece of the key reads, and says whether they tell all about it. */
  function collect(piece: t.Node): boolean {
    const node = unwrap(piece);
    const names = pathTo(node);
    if (names) return parts.push(js`[${names}]`) > 0;
    if (node.type === 'Identifier') return !isOwnAlias(node);
    if (node.type === 'CallExpression') {
      const {
        callee,
        arguments: [first, second],
      } = node;
      if (isMember(callee)) return [callee.object, ...node.arguments].every(collectArgument);
      const takesItem = first && !second && pathTo(first)?.length === 0;
      if (takesItem && callee.type === 'Identifier' && !isOwnAlias(callee))
        return parts.push(name(callee.name)) > 0;
      return node.arguments.every(collectArgument);
    }
    // In `row.id ?? index`, the index stands in only for rows that have no key.
    if (node.type === 'LogicalExpression' && node.operator !== '&&') return collect(node.left);
    let isKnown = !isFunction(node);
    forEachChild(node, (child, field) => (isKnown &&= isPropertyName(node, field) || collect(child)));
    return isKnown;
  }

  /** A function that gets the whole item may give the same key for a new object. */
  const collectArgument = (piece: t.Node): boolean => pathTo(piece)?.length !== 0 && collect(piece);

  return collect(key) && parts.length > 0 ? js`[${parts}]` : undefined;
}
