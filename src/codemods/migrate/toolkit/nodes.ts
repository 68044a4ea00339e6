/** Questions about nodes that several dialects ask. */
import type * as t from '@babel/types';
import { childPath, type Path } from '../../../syntax/ast.ts';
import { findAttribute as findInOpening } from '../../../syntax/jsx.ts';
import { endOf, type Range, startOf } from '../../../syntax/ranges.ts';

/** The last attribute of this name, which is the one that counts. */
export const findAttribute = ({ openingElement }: t.JSXElement, name: string): t.JSXAttribute | undefined =>
  findInOpening(openingElement, name);

export const childElements = (path: Path<t.JSXElement>): Path<t.JSXElement>[] =>
  path.node.children.flatMap((child, index) =>
    child.type === 'JSXElement' ? [childPath(path, child, 'children', index)] : [],
  );

/** The text between an element's tags. */
export const contentOf = ({ openingElement, closingElement }: t.JSXElement): Range => ({
  start: endOf(openingElement),
  end: closingElement ? startOf(closingElement) : endOf(openingElement),
});
