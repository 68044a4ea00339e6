import type * as t from '@babel/types';
import { childPath, forEachChild, type Path } from '../syntax/ast.ts';
import { findAttribute } from '../syntax/jsx.ts';

/** `root` and every node below it, parents first. */
export function allPaths(root: Path): Path[] {
  const paths = [root];
  for (const path of paths) {
    forEachChild(path.node, (child, key, index) => paths.push(childPath(path, child, key, index)));
  }
  return paths;
}

/** The path of one of a node's own children. */
export function pathTo<N extends t.Node>(parent: Path, child: N): Path<N> {
  let path = childPath(parent, child);
  forEachChild(parent.node, (node, key, index) => {
    if (node === child) path = childPath(parent, child, key, index);
  });
  return path;
}

/** The path of the expression in an attribute's braces. */
export function attributeValue(element: Path<t.JSXElement>, name: string): Path | undefined {
  const { openingElement } = element.node;
  const attribute = findAttribute(openingElement, name);
  if (attribute?.value?.type !== 'JSXExpressionContainer') return undefined;
  return [openingElement, attribute, attribute.value, attribute.value.expression].reduce<Path>(
    pathTo,
    element,
  );
}
