/** Reads `const [value, setValue] = useState(first)`, and the handlers that write a field to it. */
import type * as t from '@babel/types';
import { isFunction, type Path, spell } from '../../syntax/ast.ts';
import { functionAround } from '../../syntax/functions.ts';
import { domTag } from '../../syntax/jsx.ts';
import { reactExport, traceExternal } from '../../syntax/trace.ts';
import type { Binding } from '../../syntax/scope.ts';
import { pathTo } from '../paths.ts';
import type { PlainFile } from './file.ts';

export interface State {
  call: Path<t.CallExpression>;
  setter: Binding;
}

export function readState({ file }: PlainFile, { kind, id, path }: Binding): State | undefined {
  if (kind !== 'const' || path.node.type !== 'VariableDeclarator') return undefined;
  const { id: pattern, init } = path.node;
  if (pattern.type !== 'ArrayPattern' || init?.type !== 'CallExpression') return undefined;
  const [value, second] = pattern.elements;
  const hook = reactExport(traceExternal(file.scopes, init.callee, path), file.options.pragmaType);
  const setter = second?.type === 'Identifier' && file.scopes.resolve(second.name, path);
  return value === id && hook === 'useState' && setter ? { call: pathTo(path, init), setter } : undefined;
}

/** The property that `event.target.value` or `event.target.checked` reads, in a handler written on a field. */
export function fieldRead({ file }: PlainFile, path: Path): string | undefined {
  const [, name = '', property] =
    /^([\w$]+)\.(?:target|currentTarget)\.(value|checked)$/.exec(spell(path.node) ?? '') ?? [];
  const handler = functionAround(path);
  if (!property || !handler || file.scopes.resolve(name, path)?.id !== handler.node.params[0])
    return undefined;
  // Above the handler are its braces, its attribute and the opening tag.
  const element = handler.parent?.parent?.parent?.parent?.node;
  const isField = element?.type === 'JSXElement' && /^(input|textarea|select)$/.test(domTag(element) ?? '');
  return isField && handler.parent?.node.type === 'JSXExpressionContainer' ? property : undefined;
}

/** The statements of a function's block, or the expression that is its body. Nothing if it does more than run them. */
export function bodyOf(path: Path): Path[] | Path | undefined {
  if (!isFunction(path.node) || path.node.async || path.node.generator) return undefined;
  const body = pathTo(path, path.node.body);
  if (body.node.type !== 'BlockStatement') return body;
  return body.node.directives.length > 0 ? undefined : body.node.body.map((each) => pathTo(body, each));
}

/** The one expression that a function is made of: its body, or all that its block does. */
export function soleExpression(
  path: Path,
  statement: 'ReturnStatement' | 'ExpressionStatement',
): Path | undefined {
  const body = bodyOf(path);
  if (!Array.isArray(body)) return body;
  const [only, other] = body;
  if (only?.node.type !== statement || other) return undefined;
  const expression = only.node.type === 'ReturnStatement' ? only.node.argument : only.node.expression;
  return expression ? pathTo(only, expression) : undefined;
}
