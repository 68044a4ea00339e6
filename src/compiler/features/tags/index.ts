import type * as t from '@babel/types';
import { constantOf } from '../../../syntax/ast.ts';
import { isElement, rendersSomething, writtenValue } from '../../../syntax/jsx.ts';
import { escapeRegExp } from '../../../syntax/words.ts';
import { attribute, blame, type Code, jsx } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { Feature, Use } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';
import { addBranchKeys, sharingBranches } from '../branch-keys.ts';
import { importFragment } from '../shared/preact.ts';
import { addRows, lowerFor } from './for.ts';
import { lowerIf } from './if.ts';
import { importedNames, readTag, removeTagImports, tagLocals, type TagName, TAGS_MODULE } from './imports.ts';
import { lowerSwitch } from './switch.ts';
import { childrenOf, keyedContents, keyOf, lowerContent, PARENTS, type Tag, tagNames, tagOf } from './tag.ts';

const LOWER: Partial<Record<TagName, (file: File, tag: Tag) => Code>> = {
  If: lowerIf,
  Switch: lowerSwitch,
  For: lowerFor,
};

interface TagUse extends Use {
  name: TagName;
}

/** `<If>`, `<Switch>`, `<For>` and their parts, which are known by their import. */
export const tagFeature: Feature<TagUse> = {
  marks: () => [escapeRegExp(TAGS_MODULE)],
  watches: importedNames,

  analyse(file) {
    for (const path of file.state(tagLocals).size > 0 ? file.survey.jsx.filter(isElement) : []) {
      const name = readTag(file, path);
      if (!name) continue;
      file.state(tagNames).set(path.node, name);
      file.addUse(path.node, { feature: tagFeature, name });
      if (name === 'For') addRows(file, path.node);
    }
    for (const [tag, name] of file.state(tagNames) as Map<t.JSXElement, TagName>)
      if (name === 'If' || name === 'Switch') keyBranches(file, tag);
    removeTagImports(file);
  },

  replacesElement: true,
  isPartOfParent: (_, { file, path }) => !!path.parent && isPartOf(file, path.node, path.parent.node),
  lower: lowerTag,
};

/** Whether the element is a part, such as `<Else>`, of the tag that it stands in. */
function isPartOf(file: File, child: t.Node, parent: t.Node): boolean {
  const name = tagOf(file, child);
  return !!name && !!PARENTS[name] && PARENTS[name] === tagOf(file, parent);
}

function lowerTag({ name }: TagUse, element: Element): Code {
  const { file, props } = element;
  const { node } = element.path;
  const tag: Tag = { name, node, comments: [] };
  const lower = LOWER[name];
  if (!lower) {
    file.report('misplaced-tag', node.openingElement, { tag: name, parent: PARENTS[name] ?? '' });
    return lowerContent(file, childrenOf(file, tag));
  }

  const code = blame(node.openingElement, lower(file, tag));
  // An index key around branches with keys of their own would tie their state to the position again.
  if (name !== 'For' && hasOwnKeys(file, node)) element.key.dropDefault();
  const key = props.spreadsOver('key').length === 0 ? element.key.take() : undefined;
  return key ? jsx(importFragment(file), [attribute('key', key, node)], [code]) : code;
}

/** A branch that is one element gets its key as in an x-if. Any other becomes a fragment with one. */
function keyBranches(file: File, tag: t.JSXElement): void {
  const elements: t.JSXElement[] = [];
  for (const [first, other] of sharingBranches(file, branchesOf(file, tag)) as [t.Node, t.Node?][]) {
    if (other || first.type !== 'JSXElement') file.state(keyedContents).add(first);
    else if (!file.findUse(first, 'for')) elements.push(first);
  }
  addBranchKeys(file, elements);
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
    /^(If|Switch)$/.test(tagOf(file, only) ?? '') &&
    !keyOf(only);
  return [
    ...(isChoice ? branchesOf(file, only) : [content]),
    ...parts.flatMap((part) => branchesOf(file, part)),
  ];
}
