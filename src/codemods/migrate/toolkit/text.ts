/** What dialects describe their output in. */
import type * as t from '@babel/types';
import { ASSIGNMENT, precedenceOf } from '../../../emit/text/precedence.ts';
import type { Range } from '../../../syntax/ranges.ts';

/** An export, whose local name is settled once it is known which of the file's names are left. */
export interface Imported {
  module: string;
  imported: string;
}

/** A string is written as it is. A node or range is copied from the source, with the edits inside it. */
export type Text = string | Range | Imported | readonly Text[];

export const text = (strings: readonly string[], ...holes: Text[]): Text =>
  strings.flatMap((each, index) => [each, holes[index] ?? '']);

export const join = (parts: readonly Text[], separator: string): Text =>
  parts.map((part, index) => (index === 0 ? part : [separator, part]));

/** The expression, in parentheses if its precedence is below `minimum`. */
export const operand = (node: t.Node, minimum = ASSIGNMENT): Text =>
  precedenceOf(node) < minimum ? ['(', node, ')'] : node;
