/** What a rewrite of the source describes its output in. */
import type * as t from '@babel/types';
import { ASSIGNMENT, precedenceOf } from '../emit/text/precedence.ts';
import type { Range, TextEdit } from '../syntax/ranges.ts';

/** An export, whose local name is settled once it is known which of the file's names are left. */
export interface Imported {
  module: string;
  imported: string;
}

/**
 * A node or range is copied from the source, with the edits inside it. A comment is written as a block. A string is
 * written as it is, except that a `\n` at its start begins a line with the indentation of the one where the edit starts.
 */
export type Text = string | Range | t.Comment | Imported | readonly Text[];

/** An edit whose text may hold parts of the source and names that are yet to be imported. */
export type Replacement = TextEdit<Text>;

export const isList = (text: Text): text is readonly Text[] => Array.isArray(text);

export const isComment = (part: Range): part is t.Comment =>
  'type' in part && /^Comment/.test(String(part.type));

/** The ranges of the source that a text copies. */
export function rangesIn(text: Text): Range[] {
  if (isList(text)) return text.flatMap(rangesIn);
  return typeof text === 'string' || 'module' in text ? [] : [text];
}

export const text = (strings: readonly string[], ...holes: Text[]): Text =>
  strings.flatMap((each, index) => [each, holes[index] ?? '']);

export const join = (parts: readonly Text[], separator: string): Text =>
  parts.map((part, index) => (index === 0 ? part : [separator, part]));

/** The expression, in parentheses if its precedence is below `minimum`. */
export const operand = (node: t.Node, minimum = ASSIGNMENT): Text =>
  precedenceOf(node) < minimum ? ['(', node, ')'] : node;

/** A line comment would swallow the code after it, and its line break could end a `return`. */
export const asBlock = ({ type, value }: t.Comment): string =>
  type === 'CommentBlock' ? `/*${value}*/` : `/*${value.replaceAll('*/', '* /').trimEnd()} */`;
