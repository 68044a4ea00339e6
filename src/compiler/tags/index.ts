import type * as t from '@babel/types';
import { constantOf } from '../ast.ts';
import { attribute, blame, type Code, jsx } from '../code.ts';
import type { Element } from '../element.ts';
import type { File } from '../file.ts';
import { writtenValue } from '../jsx.ts';
import { lowerFor } from './for.ts';
import { lowerIf } from './if.ts';
import type { TagName } from './imports.ts';
import { lowerSwitch } from './switch.ts';
import { childrenOf, keyOf, lowerContent, PARENTS, rendersSomething, type Tag } from './tag.ts';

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
  if (name !== 'For' && hasOwnKeys(file, node)) props.defaultKey = undefined;
  const key = props.spreadsOver('key').length === 0 ? props.takeKey() : undefined;
  return key ? jsx(file.names.imported('react', 'Fragment'), [attribute('key', key, node)], [code]) : code;
}

/** Whether every element that the tag may result in has a key that can tell rows apart. */
function hasOwnKeys(file: File, tag: t.JSXElement): boolean {
  const branches = branchesOf(file, tag).filter((branch) => branch.some(({ type }) => type !== 'JSXText'));
  return (
    branches.length > 0 &&
    branches.every(([only, ...others]) => {
      const key = only && others.length === 0 && keyOf(only);
      const value = key && writtenValue(key);
      return !!value && constantOf(value) === undefined;
    })
  );
}

/** The written content of each branch, through nested choices. */
function branchesOf(file: File, tag: t.JSXElement): t.Node[][] {
  const parts = tag.children.filter((child): child is t.JSXElement => isPartOf(file, child, tag));
  const content = tag.children.filter((child) => !isPartOf(file, child, tag) && rendersSomething(child));
  const [only] = content;
  const isChoice =
    content.length === 1 &&
    only?.type === 'JSXElement' &&
    /^(If|Switch)$/.test(file.tags.get(only) ?? '') &&
    !keyOf(only);
  return [
    ...(isChoice ? branchesOf(file, only) : [content]),
    ...parts.flatMap((part) => branchesOf(file, part)),
  ];
}
