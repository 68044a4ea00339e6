import type * as t from '@babel/types';
import { attribute, blame, type Code, jsx } from '../code.ts';
import type { Element } from '../element.ts';
import type { File } from '../file.ts';
import { jsxName } from '../jsx.ts';
import { lowerFor } from './for.ts';
import { lowerIf } from './if.ts';
import type { TagName } from './imports.ts';
import { lowerSwitch } from './switch.ts';
import { childrenOf, lowerContent, PARENTS, type Tag } from './tag.ts';

const LOWER: Partial<Record<TagName, (file: File, tag: Tag) => Code>> = {
  If: lowerIf,
  Switch: lowerSwitch,
  For: lowerFor,
};

/** Whether the element is a part, such as `<Else>`, of the tag that it stands in. That tag lowers it. */
export function isPartOf(file: File, child: t.Node, parent: t.Node): boolean {
  const name = file.tags.get(child);
  return !!name && !!PARENTS[name] && PARENTS[name] === file.tags.get(parent);
}

export function lowerTag({ file, path: { node }, props }: Element, name: TagName): Code {
  const tag: Tag = { name, node, comments: [] };
  const lower = LOWER[name];
  if (!lower) {
    file.report('misplaced-tag', node.openingElement, { tag: name, parent: PARENTS[name] ?? '' });
    return lowerContent(file, childrenOf(file, tag));
  }

  const code = blame(node.openingElement, lower(file, tag));
  // An index key around branches with keys of their own would tie their state to the position again.
  if (name !== 'For' && hasKeyedBranch(file, node)) props.defaultKey = undefined;
  const key = props.spreadsOver('key').length === 0 ? props.takeKey() : undefined;
  return key ? jsx(file.names.imported('react', 'Fragment'), [attribute('key', key, node)], [code]) : code;
}

function hasKeyedBranch(file: File, { children }: t.JSXElement): boolean {
  const [only, ...others] = children.filter((child) => child.type === 'JSXElement' && !file.tags.has(child));
  const isKeyed = (child: t.Node): boolean =>
    child.type === 'JSXElement' &&
    child.openingElement.attributes.some(
      (entry) => entry.type === 'JSXAttribute' && jsxName(entry.name) === 'key',
    );
  if (only && others.length === 0 && isKeyed(only)) return true;
  return children.some(
    (child) => child.type === 'JSXElement' && file.tags.has(child) && hasKeyedBranch(file, child),
  );
}
