/** What all tags share: their attributes, their parts and their content. */
import type * as t from '@babel/types';
import { isFunction, isMember, staticKey, unwrap } from '../../../syntax/ast.ts';
import {
  commentOf,
  findAttribute,
  hasSpaceEntity,
  isBlank,
  isWhitespace,
  jsxName,
  renderedText,
  rendersSomething,
  writtenValue,
} from '../../../syntax/jsx.ts';
import { attribute, attributeCode, call, type Code, commented, jsx, literal, NULL } from '../../core/code.ts';
import type { File } from '../../core/file.ts';
import { reportStringValue } from '../../core/string-value.ts';
import { nextBranchKey } from '../branch-keys.ts';
import { importFragment } from '../shared/preact.ts';
import type { TagName } from './imports.ts';

export interface Tag {
  name: TagName;
  node: t.JSXElement;
  /** The comments between this part and what came before. */
  comments: t.JSXEmptyExpression[];
}

/** The elements that are tags. */
export const tagNames = (): Map<t.Node, TagName> => new Map();

export const tagOf = (file: File, node: t.Node): TagName | undefined => file.state(tagNames).get(node);

/** The tag that each part must be a child of. */
export const PARENTS: Partial<Record<TagName, TagName>> = {
  ElseIf: 'If',
  Else: 'If',
  Case: 'Switch',
  Default: 'Switch',
  Empty: 'For',
};

/** The values of a tag's attributes. Any but the allowed ones is reported. */
export function readAttributes<Name extends string>(
  file: File,
  tag: Tag,
  allowed: Name[],
): Partial<Record<Name, Code>> {
  const values: Partial<Record<string, Code>> = {};
  for (const entry of tag.node.openingElement.attributes) {
    const name = entry.type === 'JSXAttribute' ? jsxName(entry.name) : 'a spread';
    if (!PARENTS[tag.name] && (name === 'key' || file.directiveAttributes.has(entry))) continue;
    if (entry.type !== 'JSXAttribute' || !allowed.includes(name as Name) || values[name]) {
      file.report('bad-tag-attribute', entry, {
        tag: tag.name,
        name,
        allowed: allowed.join(' or ') || 'no attributes',
      });
    } else if (name === 'exhaustive') {
      if (entry.value) file.report('unexpected-value', entry, { name, example: name });
      values[name] = entry;
    } else if (!writtenValue(entry)) {
      file.report('missing-value', entry, { name, example: `${name}={…}` });
      values[name] = NULL;
    } else if (entry.value?.type === 'StringLiteral' && name !== 'is' && name !== 'value') {
      reportStringValue(file, entry, `${name}={…}`);
      values[name] = NULL;
    } else values[name] = attributeCode(entry);
  }
  return values;
}

/** The one attribute that a tag must have, of several that exclude each other. */
export function readChoice<Name extends string>(
  file: File,
  tag: Tag,
  choices: [Name, ...Name[]],
): [Name, Code] {
  const [first, second] = Object.entries(readAttributes(file, tag, choices)) as [Name, Code][];
  if (!first || second) {
    const example = choices.map((name) => `<${tag.name} ${name}={…}>`).join(' or ');
    file.report('tag-needs-attribute', tag.node.openingElement, { tag: tag.name, example });
  }
  return first ?? [choices[0], NULL];
}

/** Splits a tag's children into its parts and the rest. Whitespace and comments before or after a part are neither. */
export function splitChildren(file: File, tag: Tag): { parts: Tag[]; content: Code[] } {
  const parts: Tag[] = [];
  const content: Code[] = [];
  let blanks: Code[] = [];
  let isAfterPart = false;
  for (const child of childrenOf(file, tag)) {
    const name = tagOf(file, child as t.Node);
    if (isBlank(child)) {
      blanks.push(child);
      continue;
    }
    if (name && PARENTS[name] === tag.name) {
      parts.push({
        name,
        node: child as t.JSXElement,
        comments: blanks.flatMap((blank) => commentOf(blank) ?? []),
      });
      isAfterPart = true;
    } else {
      content.push(...blanks.filter((blank) => !isAfterPart || commentOf(blank)), child);
      isAfterPart = false;
    }
    blanks = [];
  }
  return { parts, content: isAfterPart ? content : [...content, ...blanks] };
}

export const keyOf = (node: t.Node): t.JSXAttribute | undefined =>
  node.type === 'JSXElement' ? findAttribute(node.openingElement, 'key') : undefined;

export const childrenOf = (file: File, { node }: Tag): Code[] => file.children.get(node) ?? node.children;

/** The content of the one part of this name, if there is any. */
export function lowerOnlyPart(file: File, parts: Tag[], name: TagName): Code | undefined {
  const [part, ...repeats] = parts.filter((each) => each.name === name);
  for (const repeat of repeats) file.report('repeated-tag', repeat.node.openingElement, { tag: name });
  if (part) readAttributes(file, part, []);
  return part && lowerPart(file, part);
}

export const lowerPart = (file: File, part: Tag): Code =>
  commented(part.comments, lowerBranch(file, part, childrenOf(file, part)));

/** The first node of each branch that needs a fragment with a key. */
export const keyedContents = (): Set<t.Node> => new Set();

export function lowerBranch(file: File, { node }: Tag, children: Code[]): Code {
  if (!node.children.some((child) => file.state(keyedContents).has(child)))
    return lowerContent(file, children);
  return jsx(importFragment(file), [attribute('key', nextBranchKey(file), node)], children);
}

/** A branch's children as one expression. */
export function lowerContent(file: File, children: Code[]): Code {
  let rendered = children.filter(rendersSomething);
  const lazy = rendered.find(
    (child) => child.type === 'JSXExpressionContainer' && isFunction(unwrap(child.expression)),
  );
  if (lazy) rendered = rendered.filter((child) => !isWhitespace(child));
  const [only] = rendered;
  if (lazy && rendered.length > 1) file.report('function-among-children', lazy as t.Node);
  // Tools differ on what `&#10;` renders, so such text is left to the one that compiles JSX.
  if (rendered.length > 1 || only?.type === 'JSXSpreadChild' || (only && hasSpaceEntity(only)))
    return jsx(undefined, [], children);

  let content: Code = only ?? NULL;
  if (content.type === 'JSXText') content = literal(renderedText(content));
  else if (content.type === 'JSXExpressionContainer') content = lowerExpression(file, content.expression);
  return commented(
    children.flatMap((child) => commentOf(child) ?? []),
    content,
  );
}

function lowerExpression(file: File, expression: t.Node): Code {
  if (isFunction(unwrap(expression))) return call(expression);
  return mayBeFunction(expression) ? call(file.helper('renderBranch'), expression) : expression;
}

function mayBeFunction(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression')
    return mayBeFunction(node.consequent) || mayBeFunction(node.alternate);
  if (node.type === 'LogicalExpression')
    return (node.operator !== '&&' && mayBeFunction(node.left)) || mayBeFunction(node.right);
  if (node.type === 'CallExpression' && isMember(node.callee))
    return staticKey(node.callee.property, node.callee.computed) !== 'map';
  return !/^JSX|Literal$|^(Array|Binary|Unary|Update)Expression$/.test(node.type);
}
