/**
 * React keeps an element's state when a ternary gives it another element of the same tag. In a form, the text that was typed
 * into one branch would then be submitted by the other. So such branches get keys.
 */
import type * as t from '@babel/types';
import { forEachChild, unwrap } from '../../syntax/ast.ts';
import { domTag, findAttribute, isBlank, jsxName } from '../../syntax/jsx.ts';
import { type Code, literal } from '../core/code.ts';
import type { Feature, Use } from '../core/feature.ts';
import type { File } from '../core/file.ts';

/** A DOM field, an x-model, or the spread of a call such as `register('name')`. */
function holdsField(file: File, node: t.Node): boolean {
  if (node.type === 'JSXSpreadAttribute' && /CallExpression$/.test(unwrap(node.argument).type)) return true;
  if (node.type === 'JSXElement') {
    if (['input', 'textarea', 'select'].includes(domTag(node) ?? '') || file.findUse(node, 'model'))
      return true;
  }
  let found = false;
  forEachChild(node, (child) => (found ||= holdsField(file, child)));
  return found;
}

/** The tag that a branch renders. For several nodes, that is a fragment. */
function tagOf([only, other]: t.Node[]): string | undefined {
  if (other || only?.type === 'JSXFragment') return 'Fragment';
  return only?.type === 'JSXElement'
    ? jsxName(only.openingElement.name).replace(/^React\.(?=Fragment$)/, '')
    : undefined;
}

const hasKey = ([only, other]: t.Node[]): boolean =>
  !other && only?.type === 'JSXElement' && !!findAttribute(only.openingElement, 'key');

/** Of the branches of one choice, each given as its nodes, those that would share the state of a field. */
export function sharingBranches(file: File, branches: t.Node[][]): t.Node[][] {
  const tags = branches.map((nodes) => (hasKey(nodes) ? undefined : tagOf(nodes)));
  const byTag = new Map<string, t.Node[][]>();
  branches.forEach((nodes, index) => {
    const tag = tags[index];
    const isRepeated = tag && tags.indexOf(tag) !== tags.lastIndexOf(tag);
    if (isRepeated && nodes.some((node) => holdsField(file, node)))
      byTag.set(tag, [...(byTag.get(tag) ?? []), nodes]);
  });
  return [...byTag.values()].filter(({ length }) => length > 1).flat();
}

const count = (): { keys: number } => ({ keys: 0 });

/** A key for one branch. No other in the file has it, as two chains may be siblings. */
export const nextBranchKey = (file: File): Code => literal(`branch-${++file.state(count).keys}`);

/** The elements that get a key, by choice. */
export const keyedBranches = (): t.JSXElement[][] => [];

export function addBranchKeys(file: File, elements: t.JSXElement[]): void {
  const fresh = elements.filter(
    (node) => !file.uses.get(node)?.some(({ feature }) => feature === branchKeyFeature),
  );
  for (const node of fresh) file.addUse(node, { feature: branchKeyFeature });
  if (fresh.length > 0) file.state(keyedBranches).push(fresh);
}

export const branchKeyFeature: Feature<Use> = {
  analyse(file) {
    for (const { node } of file.survey.jsx) {
      for (const chain of node.children.length > 1 ? chainsAmong(file, node.children) : []) {
        addBranchKeys(file, sharingBranches(file, chain).flat() as t.JSXElement[]);
      }
    }
  },

  lower(_, { file, props, path }, inner) {
    // The key goes before any spread, so that a key in the spread wins.
    props.addFirst('key', nextBranchKey(file), path.node.openingElement.name);
    return inner();
  },
};

/**
 * The branches of each x-if chain among some children. A loop is left out: to React it is an array, which shares no
 * state with an element.
 */
function chainsAmong(file: File, children: t.Node[]): t.Node[][][] {
  const chains: t.Node[][][] = [];
  let chain: t.Node[][] | undefined;
  for (const child of children) {
    if (isBlank(child)) continue;
    const names = file.directivesOf(child).map(({ feature }) => feature.name);
    if (!names.includes('else-if') && !names.includes('else')) {
      chain = names.includes('if') ? [] : undefined;
      if (chain) chains.push(chain);
    }
    if (!names.includes('for')) chain?.push([child]);
  }
  return chains;
}
