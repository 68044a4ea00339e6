import { closest } from '../../../syntax/ast.ts';
import { domTag } from '../../../syntax/jsx.ts';
import type { Element } from '../../core/element.ts';

/** A bound select reads its options' own values from its children, and cannot see into a wrapper. */
export function isBoundOption({ file, path, domTag: tag }: Element): boolean {
  if (tag !== 'option' && tag !== 'optgroup') return false;
  const select = closest(path, ({ node }) => node.type === 'JSXElement' && domTag(node) === 'select');
  return !!select && !!file.findUse(select.node, 'model');
}
