/** What JSX names, attributes and text mean. */
import type * as t from '@babel/types';
import { type Code, literal } from './code.ts';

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

/** The expression or string of an attribute, without its braces. */
export function writtenValue({ value }: t.JSXAttribute): t.Expression | undefined {
  if (value?.type !== 'JSXExpressionContainer') return value ?? undefined;
  return value.expression.type === 'JSXEmptyExpression' ? undefined : value.expression;
}

/** An attribute's value as JavaScript. Line breaks in a string fold as in Babel; SWC and esbuild keep them. */
export function attributeCode(attribute: t.JSXAttribute): Code {
  if (attribute.value?.type === 'StringLiteral') return literal(attribute.value.value.replace(/\n\s+/g, ' '));
  return writtenValue(attribute) ?? literal(true);
}

/** The string that JSX text renders: lines are trimmed where they break, and joined by one space. */
export function renderedText({ value }: t.JSXText): string {
  return value
    .replaceAll('\t', ' ')
    .split(/ *[\r\n][ \r\n]*/)
    .filter((line) => line !== '')
    .join(' ');
}

/** Whitespace, also as `{" "}`: Prettier writes that when it breaks a line at a space. */
export function isWhitespace(child: Code): boolean {
  const text = child.type === 'JSXExpressionContainer' ? child.expression : child;
  return (text.type === 'JSXText' || text.type === 'StringLiteral') && /^[ \t\r\n]*$/.test(text.value);
}

/** The inside of a child such as `{}` that holds at most comments. */
export function commentOf(child: Code): t.JSXEmptyExpression | undefined {
  const inside = child.type === 'JSXExpressionContainer' ? child.expression : undefined;
  return inside?.type === 'JSXEmptyExpression' ? inside : undefined;
}

export const isBlank = (child: Code): boolean => isWhitespace(child) || commentOf(child) !== undefined;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const camelCase = (text: string): string =>
  text.replace(/-+(.)/g, (_, next: string) => next.toUpperCase());
