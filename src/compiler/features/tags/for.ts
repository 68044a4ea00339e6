import type * as t from '@babel/types';
import { forEachChild, isFunction, unwrap } from '../../../syntax/ast.ts';
import { isBlank, isJsx, mayHaveAttribute } from '../../../syntax/jsx.ts';
import { arrow, attribute, call, type Code, jsx, type Name, NULL } from '../../core/code.ts';
import type { Feature, Use } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';
import { importFragment } from '../shared/preact.ts';
import { orEmpty } from '../shared/rows.ts';
import { keyOf, lowerOnlyPart, readChoice, splitChildren, type Tag } from './tag.ts';

export function lowerFor(file: File, tag: Tag): Code {
  const [kind, source] = readChoice(file, tag, ['of', 'in']);
  const { parts, content } = splitChildren(file, tag);
  const [child, ...others] = content.filter((each) => !isBlank(each));
  let render: Code = NULL;
  if (child?.type === 'JSXExpressionContainer' && others.length === 0 && mayRender(child.expression)) {
    render = withKeyParameter(file, child.expression);
  } else file.report('for-children', tag.node.openingElement);
  const rows = call(file.helper(kind === 'of' ? 'mapOf' : 'mapIn'), source, render);
  return orEmpty(file, rows, lowerOnlyPart(file, parts, 'Empty'));
}

const mayRender = (node: t.Node): boolean =>
  isFunction(unwrap(node)) || !/^JSX|Literal$/.test(unwrap(node).type);

/** The JSX that an expression or a function's body may result in. */
function resultsOf(code: t.Node): (t.JSXElement | t.JSXFragment)[] {
  const node = unwrap(code);
  if (isJsx(node)) return [node];
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(resultsOf);
  if (node.type === 'LogicalExpression') return resultsOf(node.right);
  if (node.type === 'ReturnStatement') return node.argument ? resultsOf(node.argument) : [];
  const results: ReturnType<typeof resultsOf> = [];
  if (/Statement$|^(SwitchCase|CatchClause)$/.test(node.type)) {
    forEachChild(node, (child, key) => {
      if (/^(body|block|handler|finalizer|cases|consequent|alternate)$/.test(key))
        results.push(...resultsOf(child));
    });
  }
  return results;
}

/** What an inline child of `<For>` returns, if the loop has to key it. */
function unkeyedRows(file: File, render: t.Node): ReturnType<typeof resultsOf> {
  if (render.type !== 'ArrowFunctionExpression' || render.async || render.params.length > 3) return [];
  const rows = resultsOf(render.body).filter((row) => !file.findUse(row, 'for'));
  // An index could equal the user's key of another row.
  return rows.some(keyOf) ? [] : rows;
}

interface RowUse extends Use {
  key: Name;
  loop: t.JSXElement;
}

/** An element that the function inside a `<For>` returns. */
export const forRowFeature: Feature<RowUse> = {
  lower({ key }, element, inner) {
    element.key.offerDefault(() => key);
    return inner();
  },

  // The rows of `<For in>` are keyed by their property name, which stays when they move.
  needsKey: ({ loop }) => mayHaveAttribute(loop.openingElement, 'of'),
};

/** Rows are lowered before their loop, so they must learn of their default key ahead of both. */
export function addRows(file: File, loop: t.JSXElement): void {
  for (const child of loop.children) {
    if (child.type !== 'JSXExpressionContainer') continue;
    const rows = unkeyedRows(file, child.expression);
    if (rows.some(isShortFragment)) continue;
    for (const row of rows) file.addUse(row, { feature: forRowFeature, key: file.names.local('key'), loop });
  }
}

const isShortFragment = ({ type }: t.Node): boolean => type === 'JSXFragment';

/** The runtime passes the row's key after the three arguments that are the user's. */
function withKeyParameter(file: File, render: t.Node): Code {
  const rows = unkeyedRows(file, render);
  if (render.type !== 'ArrowFunctionExpression' || rows.length === 0) return render;
  const { params, body, returnType, typeParameters } = render;
  const hasRest = params.some(({ type }) => type === 'RestElement');
  // A function that cannot be written again as names and an expression is called as it is.
  const isCalled = hasRest || returnType || typeParameters || body.type === 'BlockStatement';
  const parameters = [0, 1, 2].map((index) => (!isCalled && params[index]) || file.names.local('_', index));
  const key = file.names.local('key');
  let row = isCalled ? call(render, ...parameters.slice(0, hasRest ? 3 : params.length)) : body;
  if (rows.some(isShortFragment)) {
    row = jsx(importFragment(file), [attribute('key', key, render)], [row]);
  }
  return arrow([...parameters, key], row);
}
