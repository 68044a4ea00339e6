/** What JSX names, attributes and text mean. */
import type * as t from '@babel/types';
import { isPropertyName, type Path } from './ast.ts';

export const isElement = (path: Path): path is Path<t.JSXElement> => path.node.type === 'JSXElement';

export const isJsx = (node: t.Node): node is t.JSXElement | t.JSXFragment =>
  node.type === 'JSXElement' || node.type === 'JSXFragment';

export function jsxName(name: t.JSXOpeningElement['name']): string {
  if (name.type === 'JSXIdentifier') return name.name;
  if (name.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`;
  return `${jsxName(name.object)}.${name.property.name}`;
}

/** The tag of an element that is created from a string, such as `div` or `my-widget`. */
export function domTag({ openingElement: { name } }: t.JSXElement): string | undefined {
  if (name.type === 'JSXMemberExpression') return undefined;
  const text = jsxName(name);
  return /^[a-z]|[-:]/.test(text) && text !== 'this' ? text : undefined;
}

/** The last attribute that is written with this name. */
export function findAttribute({ attributes }: t.JSXOpeningElement, name: string): t.JSXAttribute | undefined {
  return attributes.findLast(
    (entry): entry is t.JSXAttribute => entry.type === 'JSXAttribute' && jsxName(entry.name) === name,
  );
}

/** Whether the element has this attribute, or a spread that may bring it. */
export const mayHaveAttribute = ({ attributes }: t.JSXOpeningElement, name: string): boolean =>
  attributes.some((entry) => entry.type !== 'JSXAttribute' || jsxName(entry.name) === name);

/** The expression or string of an attribute, without its braces. */
export function writtenValue({ value }: t.JSXAttribute): t.Expression | undefined {
  if (value?.type !== 'JSXExpressionContainer') return value ?? undefined;
  return value.expression.type === 'JSXEmptyExpression' ? undefined : value.expression;
}

/** The string that JSX text renders: lines are trimmed where they break, and joined by one space. */
export function renderedText({ value }: t.JSXText): string {
  return value
    .replaceAll('\t', ' ')
    .split(/(?<! ) *[\r\n][ \r\n]*/)
    .filter((line) => line !== '')
    .join(' ');
}

/** A child of an element: a node, or anything else with a `type`, such as generated code. */
type Child = { type: string };

function withoutBraces(child: Child): t.Node {
  const node = child as t.Node;
  return node.type === 'JSXExpressionContainer' ? node.expression : node;
}

/** Text with white space that is written as an entity, such as `&#10;`. */
export const hasSpaceEntity = (child: Child): boolean =>
  child.type === 'JSXText' &&
  /&#(x0*(9|a|d|20)|0*(9|10|13|32));/i.test(String((child as t.JSXText).extra?.raw));

/** Whitespace, also as `{" "}`: Prettier writes that when it breaks a line at a space. */
export function isWhitespace(child: Child): boolean {
  const text = withoutBraces(child);
  const isText = (text.type === 'JSXText' && !hasSpaceEntity(text)) || text.type === 'StringLiteral';
  return isText && /^[ \t\r\n]*$/.test(text.value);
}

/** The inside of a child such as `{}` that holds at most comments. */
export function commentOf(child: Child): t.JSXEmptyExpression | undefined {
  const inside = withoutBraces(child);
  return inside.type === 'JSXEmptyExpression' ? inside : undefined;
}

export const isBlank = (child: Child): boolean => isWhitespace(child) || commentOf(child) !== undefined;

export const rendersSomething = (child: Child): boolean =>
  !commentOf(child) &&
  (child.type !== 'JSXText' || hasSpaceEntity(child) || renderedText(child as t.JSXText) !== '');

/** The variable that a node declares or refers to, if it is one. */
export function variableName({ node, parent, key }: Path): string | undefined {
  if (!parent) return undefined;
  if (node.type === 'Identifier') return isPropertyName(parent.node, key) ? undefined : node.name;
  if (node.type !== 'JSXIdentifier') return undefined;
  const isComponent = /^JSX(Opening|Closing)Element$/.test(parent.node.type) && !/^[a-z]/.test(node.name);
  return isComponent || key === 'object' ? node.name : undefined;
}

/** The attributes of some elements, in the order of the source. Spreads are left out. */
export const attributesIn = (elements: Path<t.JSXElement | t.JSXFragment>[]): t.JSXAttribute[] =>
  elements
    .flatMap(({ node }) => (node.type === 'JSXElement' ? node.openingElement.attributes : []))
    .filter((attribute) => attribute.type === 'JSXAttribute')
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
