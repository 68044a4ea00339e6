/** Reads ternaries and `&&` that x-if can stand for. */
import type { SourceCode } from 'eslint';
import { asElement, jsxParentOf, type Node, type NodeOf, type Part, type Rewrite, typeOf } from './nodes.ts';

function testText(test: Node, sourceCode: SourceCode): string {
  const text = sourceCode.getText(test);
  return test.type === 'SequenceExpression' ? `(${text})` : text;
}

export function readTernary(
  node: NodeOf<'ConditionalExpression'>,
  sourceCode: SourceCode,
): Rewrite | undefined {
  const parts: Part[] = [];
  const tests: Node[] = [];
  let rest = node as Node;
  for (; rest.type === 'ConditionalExpression'; rest = rest.alternate as Node) {
    const element = asElement(rest.consequent);
    if (!element) return undefined;
    const test = rest.test as Node;
    parts.push({ element, name: parts.length > 0 ? 'else-if' : 'if', value: testText(test, sourceCode) });
    tests.push(test);
  }

  const last = asElement(rest);
  if (last) parts.push({ element: last, name: 'else' });
  // Not `undefined` or `false`: a component can tell them from the `null` that x-if gives.
  else if (rest.type !== 'Literal' || rest.raw !== 'null') return undefined;
  // Only children can be siblings.
  if (parts.length > 1 && !jsxParentOf(node)) return undefined;
  return { parts, kept: [...tests, ...parts.map(({ element }) => element)] };
}

/** `0 && <A />` renders the 0, so the test must be a boolean, in a place where `false` and `null` are alike. */
export function readAnd(node: NodeOf<'LogicalExpression'>, sourceCode: SourceCode): Rewrite | undefined {
  const element = asElement(node.right);
  const test = node.left as Node;
  if (node.operator !== '&&' || !element || !isBoolean(test) || !rendersChildren(jsxParentOf(node))) {
    return undefined;
  }
  return { parts: [{ element, name: 'if', value: testText(test, sourceCode) }], kept: [test, element] };
}

function isBoolean(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === '!';
  if (node.type === 'BinaryExpression') return /^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator);
  return node.type === 'LogicalExpression' && isBoolean(node.left as Node) && isBoolean(node.right as Node);
}

function rendersChildren(parent: Node | undefined): boolean {
  const name = asElement(parent)?.openingElement.name;
  return (
    typeOf(parent) === 'JSXFragment' || (name?.type === 'JSXIdentifier' && /^[a-z]/.test(name.name ?? ''))
  );
}
