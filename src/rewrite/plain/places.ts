/** Tells where a value goes, and so whether code can tell one kind of nothing from another there. */
import type * as t from '@babel/types';
import { closest, lastName, type Path } from '../../syntax/ast.ts';
import { functionAround, isComponent, nameOf } from '../../syntax/functions.ts';
import { domTag, jsxName, rendersSomething } from '../../syntax/jsx.ts';
import { reactExport, traceExternal } from '../../syntax/trace.ts';
import type { PlainFile } from './file.ts';

type Parent = Path<t.JSXElement | t.JSXFragment>;

/** The element or fragment of which `{node}` is a child. */
export const jsxParentOf = ({ parent }: Path): Parent | undefined =>
  parent?.node.type === 'JSXExpressionContainer' && parent.key === 'children'
    ? (parent.parent as Parent)
    : undefined;

function isFragment({ file }: PlainFile, path: Parent): boolean {
  if (path.node.type === 'JSXFragment') return true;
  const external = traceExternal(file.scopes, path.node.openingElement.name, path);
  return reactExport(external, file.options.pragmaType) === 'Fragment';
}

/** The outermost condition that may give this value as its own. */
function outcomeOf(path: Path): Path {
  const isInCondition = /^(Conditional|Logical)Expression$/.test(path.parent?.node.type ?? '');
  return path.parent && isInCondition && !/^(test|left)$/.test(path.key) ? outcomeOf(path.parent) : path;
}

/** A function that is named like a component, or a class's `render`, unless the file itself calls it. */
function isCalledByReact({ paths }: PlainFile, fn: Path<t.Function>): boolean {
  const method = fn.node.type === 'ClassMethod' ? lastName(fn.node.key) : undefined;
  if (method ? method !== 'render' : !isComponent(fn)) return false;
  const name = method ?? nameOf(fn);
  return !name || !paths.some(({ node, key }) => key === 'callee' && lastName(node) === name);
}

/** Only React gets the value, so `false`, `null`, `undefined` and `[]` are alike. */
export function isRendered(plain: PlainFile, path: Path): boolean {
  const outcome = outcomeOf(path);
  const holder = jsxParentOf(outcome);
  if (holder)
    return (holder.node.type === 'JSXElement' && !!domTag(holder.node)) || isFragment(plain, holder);
  const { parent, key } = outcome;
  const owner = (key === 'body' || parent?.node.type === 'ReturnStatement') && functionAround(parent);
  return !!owner && !owner.node.returnType && isCalledByReact(plain, owner);
}

/** The components of translation libraries, whose extractors make a message of the children as they are written. */
const MESSAGES = /^(Trans|Translate|T|Plural|SelectOrdinal|FormattedMessage|fbt|fbs)$/;

export const isInMessage = ({ file }: Pick<PlainFile, 'file'>, path: Path): boolean =>
  !!closest(path.parent, (each) => {
    if (each.node.type !== 'JSXElement') return false;
    const { name } = each.node.openingElement;
    const external = traceExternal(file.scopes, name, each);
    return (
      !!external?.source?.startsWith('@lingui/') || MESSAGES.test(external?.names.at(-1) ?? jsxName(name))
    );
  });

export const hasJsxPragma = ({ ast }: PlainFile): boolean =>
  !!ast.comments?.some(({ value }) => /@jsx(Frag)?\s/.test(value));

/**
 * Whether a choice between these branches means the same with `<>` around it. React looks through the fragment that a
 * component returns, but not through a second one inside it.
 */
export function takesOuterFragment(plain: PlainFile, path: Path, branches: t.Node[]): boolean {
  const isPlain = (node: t.Node): boolean =>
    node.type === 'JSXElement' && !isFragment(plain, { ...path, node });
  return (
    !jsxParentOf(outcomeOf(path)) &&
    isRendered(plain, path) &&
    branches.every(isPlain) &&
    !hasJsxPragma(plain)
  );
}

/** A slot does not count, as it becomes a prop. */
const hasSeveralChildren = ({ file }: PlainFile, { node }: Parent): boolean =>
  node.children.filter((child) => rendersSomething(child) && !file.findUse(child, 'slot')).length > 1;

/**
 * Whether an array and a fragment around it keep the same state. React looks through a fragment that is an only
 * child, but not through a second one inside it. A component could always tell them apart.
 */
export function takesFragmentForArray(plain: PlainFile, path: Path): boolean {
  const holder = jsxParentOf(outcomeOf(path));
  const isSecond = !!holder && isFragment(plain, holder) && !hasSeveralChildren(plain, holder);
  return !isSecond && isRendered(plain, path);
}

/**
 * Whether `false`, `null` and `undefined` are alike. A component with one child can tell them apart, as in
 * `children ?? <Default />`. With several it gets an array, in which `Children` treats them all as `null`.
 */
export function takesAnyNothing(plain: PlainFile, path: Path): boolean {
  const holder = jsxParentOf(path);
  return (!!holder && hasSeveralChildren(plain, holder)) || isRendered(plain, path);
}
