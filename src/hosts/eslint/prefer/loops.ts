/** Reads a `.map` that x-for can stand for. */
import type { SourceCode } from 'eslint';
import { classifyReceiver } from './arrays.ts';
import { asElement, type Node, type NodeOf, type Rewrite } from './nodes.ts';

const NEEDS_NO_PARENTHESES = /^(Identifier|(This|Member|Call|Array|New|TSNonNull)Expression)$/;
const PLAIN_PARAMETER = /^(Identifier|ObjectPattern|ArrayPattern)$/;

const hasTypes = (node: object): boolean =>
  ['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType', 'optional'].some(
    (key) => (node as Record<string, unknown>)[key],
  );

export function readMap(node: NodeOf<'CallExpression'>, sourceCode: SourceCode): Rewrite | undefined {
  const { callee, arguments: args } = node;
  // A second argument is the callback's `this`.
  if (callee.type !== 'MemberExpression' || callee.computed || args.length !== 1) return undefined;
  if (callee.property.type !== 'Identifier' || callee.property.name !== 'map') return undefined;

  const callback = args[0] as Node;
  if (callback.type !== 'ArrowFunctionExpression' && callback.type !== 'FunctionExpression') return undefined;
  if (callback.async || callback.generator || [node, callback].some(hasTypes)) return undefined;
  if (callback.type === 'FunctionExpression' && usesOwnBindings(callback, sourceCode)) return undefined;

  // `(item, index, array) =>` cannot be converted, because the third name in an x-for is the index and not the array.
  const { params, body } = callback;
  if (params.length < 1 || params.length > 2 || (params[1] && params[1].type !== 'Identifier'))
    return undefined;
  if (params.some((each) => !PLAIN_PARAMETER.test(each.type) || hasTypes(each))) return undefined;

  const only = body.type === 'BlockStatement' && body.body.length === 1 ? body.body[0] : undefined;
  const element = asElement(only?.type === 'ReturnStatement' ? only.argument : body);
  // With no key x-for would add one, and hide React's warning that it is missing.
  const hasKey = element?.openingElement.attributes.some(
    ({ name }) => name && sourceCode.getText(name) === 'key',
  );
  if (!element || !hasKey) return undefined;

  const source = callee.object as Node;
  const receiver = classifyReceiver(source, sourceCode);
  if (receiver === 'other' || (source.type as string) === 'Super') return undefined;

  const aliases = params.map((each) => sourceCode.getText(each)).join(', ');
  const text = sourceCode.getText(source);
  const list = NEEDS_NO_PARENTHESES.test(source.type) ? text : `(${text})`;
  const value = `${params.length > 1 ? `(${aliases})` : aliases} in ${list}`;
  return {
    parts: [{ element, name: 'for', value }],
    kept: [source, ...params, element],
    isUncertain: receiver === 'unknown',
  };
}

/** Whether it may use what an arrow function would not have. */
const usesOwnBindings = (callback: NodeOf<'FunctionExpression'>, sourceCode: SourceCode): boolean =>
  !!callback.id ||
  sourceCode.getTokens(callback).some(({ value }) => /^(this|arguments|new|eval)$/.test(value));
