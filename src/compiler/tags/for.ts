import type * as t from '@babel/types';
import { isFunction, unwrap, withoutParentheses } from '../ast.ts';
import { arrow, call, type Code, NULL } from '../code.ts';
import { orEmpty } from '../directives/for.ts';
import type { File } from '../file.ts';
import { isBlank, jsxName } from '../jsx.ts';
import { lowerOnlyPart, readChoice, splitChildren, type Tag } from './tag.ts';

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

/** The element that an inline child of `<For>` returns, if the loop has to key it. */
function unkeyedRow(file: File, render: t.Node): t.JSXElement | undefined {
  if (render.type !== 'ArrowFunctionExpression' || render.async || render.returnType || render.typeParameters)
    return undefined;
  if (render.params.length > 3 || render.params.some(({ type }) => type === 'RestElement')) return undefined;
  const row = withoutParentheses(render.body);
  if (row.type !== 'JSXElement' || file.uses.get(row)?.some(({ directive }) => directive.name === 'for'))
    return undefined;
  const hasKey = row.openingElement.attributes.some(
    (entry) => entry.type === 'JSXAttribute' && jsxName(entry.name) === 'key',
  );
  return hasKey ? undefined : row;
}

/** Gives the row its default key. Rows are lowered before their loop, so this runs ahead of both. */
export function keyRows(file: File, loop: t.JSXElement): void {
  for (const child of loop.children) {
    const row = child.type === 'JSXExpressionContainer' && unkeyedRow(file, child.expression);
    if (!row) continue;
    file.defaultKeys.set(row, file.names.local('key'));
    if (!file.uses.has(row)) file.uses.set(row, []);
  }
}

/** The runtime passes the row's key after the three arguments that are the user's. */
function withKeyParameter(file: File, render: t.Node): Code {
  if (render.type !== 'ArrowFunctionExpression' || !unkeyedRow(file, render)) return render;
  const parameters = [0, 1, 2].map((index) => render.params[index] ?? file.names.local('_', index));
  return arrow([...parameters, file.names.local('key')], render.body);
}
