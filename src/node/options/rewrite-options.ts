/** Runs a definition's `transformOptions`, and turns the node that it returns into a code template. */
import { createRequire } from 'node:module';
import type * as t from '@babel/types';
import {
  attributeCode,
  type Code,
  type DirectiveDefinition,
  js,
  placeholder,
  splitAtPlaceholders,
} from '../../compiler/index.ts';
import { forEachChild, haveSameShape, isFunction } from '../../syntax/ast.ts';
import { isJsx, writtenValue } from '../../syntax/jsx.ts';

// These take longer to load than most builds spend in the compiler, and few builds need them.
const require = createRequire(import.meta.url);

export function rewriteOptions(
  attribute: t.JSXAttribute,
  transformOptions: NonNullable<DirectiveDefinition['transformOptions']>,
): { node: t.Node; code: Code } {
  const types = require('@babel/types') as typeof t;
  const { default: generate } = require('@babel/generator') as typeof import('@babel/generator');

  // The function gets a copy, so it may change its argument.
  const originals = new Map<t.Node, t.Node>();
  const value = attribute.value ?? types.jsxExpressionContainer(types.booleanLiteral(true));
  const copy = copyTree(value, (node, copied) => void originals.set(copied, node)) as t.Node;
  if (copy.type === 'StringLiteral')
    Object.assign(copy, {
      extra: undefined,
      value: (attributeCode(attribute) as t.Node & { value: string }).value,
    });

  const node = transformOptions({ types }, copy);
  const expression = node?.type === 'JSXExpressionContainer' ? node.expression : node;
  if (!types.isExpression(expression)) throw new TypeError('its transformOptions returned no expression');

  // A part of the user's code that the function returned unchanged is left as a gap in the template, and filled with
  // the original node. That keeps its source mapping, and lets directives inside it be compiled.
  const holes: Code[] = [];
  const suspensions = suspensionsIn(value);
  const outline = copyTree(expression, (part, _, key) => {
    const original = originals.get(part);
    const isWhole =
      original === writtenValue(attribute) &&
      attribute.value?.type !== 'StringLiteral' &&
      key !== 'key' &&
      key !== 'property';
    if (
      !original ||
      !(isWhole || isJsx(part) || suspensions.includes(original)) ||
      !haveSameShape(part, original)
    )
      return undefined;
    const hole = types.identifier(placeholder(holes.push(original) - 1));
    return key === 'children' ? types.jsxExpressionContainer(hole) : hole;
  }) as t.Node;
  const { strings, order } = splitAtPlaceholders(generate(outline, { comments: false, concise: true }).code);
  return { node, code: js(strings, ...order.map((index) => holes[index] as Code)) };
}

/** The compiler must still see each `await` and `yield`, to report one that moves into a function. */
function suspensionsIn(node: t.Node): t.Node[] {
  if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') return [node];
  const found: t.Node[] = [];
  if (!isFunction(node)) forEachChild(node, (child) => found.push(...suspensionsIn(child)));
  return found;
}

/** A deep copy. `visit` hears of each node before its fields are copied, and may return a node to use instead. */
function copyTree(
  value: unknown,
  visit: (node: t.Node, copy: t.Node, key: string) => t.Node | undefined,
  key = '',
): unknown {
  if (Array.isArray(value)) return value.map((part) => copyTree(part, visit, key));
  const node = value as t.Node | null | undefined;
  if (!node?.type) return value;
  const copy: Record<string, unknown> = {};
  const replacement = visit(node, copy as unknown as t.Node, key);
  if (replacement) return replacement;
  for (const [field, part] of Object.entries(node)) copy[field] = copyTree(part, visit, field);
  return copy;
}
