/** Decides, over all files of a run, which JSX+ slots become functions. */
import type * as t from '@babel/types';
import type { ResolvedOptions } from '../../../compiler/index.ts';
import { closest, constantOf, isFunction, type Path } from '../../../syntax/ast.ts';
import { domTag, jsxName, writtenValue } from '../../../syntax/jsx.ts';
import { isParseError } from '../../../syntax/parse.ts';
import { type ElementPath, Migration, type Run } from '../toolkit/migration.ts';
import { findAttribute } from '../toolkit/nodes.ts';

/**
 * The slots that become functions, by name. A `scoped` one takes arguments. A `lazy` one is a function only so that its
 * content is not evaluated unless it is shown.
 */
export type SlotKinds = Map<string, 'scoped' | 'lazy'>;

export const withDefaultPrefix = (options: ResolvedOptions): ResolvedOptions => ({ ...options, prefix: 'x' });

export const outletsOf = ({ elements }: Migration): ElementPath[] =>
  elements.filter(({ node }) => domTag(node) === 'slot');

/** Our language refuses `x-slot:default`, which a reader would take for the children. */
export const propOfSlot = (name = ''): string => (name === 'default' ? 'defaultSlot' : name);

export function slotName(outlet: t.JSXElement): string | undefined {
  const attribute = findAttribute(outlet, 'name');
  const value = attribute && writtenValue(attribute);
  const name = value && constantOf(value);
  return typeof name === 'string' ? propOfSlot(name) : undefined;
}

/** The attributes of an outlet that its slot receives. */
export const scopeOf = (
  { file }: Migration,
  { openingElement }: t.JSXElement,
): t.JSXOpeningElement['attributes'] =>
  openingElement.attributes.filter(
    (entry) =>
      entry.type !== 'JSXAttribute' ||
      !(file.directiveAttributes.has(entry) || /^(name|key)$/.test(jsxName(entry.name))),
  );

const surveyed = new WeakMap<Run, SlotKinds>();

/** Slots are matched by name alone, which holds through re-exports, wrappers and forwarded props. */
export function slotKinds(run: Run): SlotKinds {
  let kinds = surveyed.get(run);
  if (kinds) return kinds;
  surveyed.set(run, (kinds = new Map()));
  const shown = new Set<string>();
  const scoped = new Set<string | undefined>();
  for (const file of filesWithSlots(run)) {
    for (const path of outletsOf(file)) {
      const name = slotName(path.node);
      if (name === undefined) continue;
      shown.add(name);
      if (scopeOf(file, path.node).length > 0) scoped.add(name);
      if (!isAlwaysShown(file, path)) kinds.set(name, 'lazy');
    }
    for (const { feature, argument, value } of file.directives) {
      if (feature.name === 'slot' && value) scoped.add(propOfSlot(argument));
    }
  }
  for (const name of shown) if (scoped.has(name)) kinds.set(name, 'scoped');
  return kinds;
}

function* filesWithSlots({ sources, options }: Run): Generator<Migration> {
  for (const [filename, source] of sources) {
    try {
      if (/<\s*slot\b|x-slot/.test(source)) yield new Migration(source, filename, withDefaultPrefix(options));
    } catch (error) {
      // A file that does not parse is reported later, when it is migrated itself.
      if (!isParseError(error)) throw error;
    }
  }
}

/** Whether only plain DOM elements lie between the outlet and the one `return` of a top-level component. */
function isAlwaysShown({ file }: Migration, outlet: Path): boolean {
  const isPlain = ({ node }: Path): boolean =>
    node.type === 'JSXFragment' || (node.type === 'JSXElement' && !!domTag(node) && !file.uses.has(node));
  let owner = closest(outlet, (path) => !isPlain(path));
  if (owner?.node.type === 'ReturnStatement') {
    const block = owner.parent?.node;
    const before = block?.type === 'BlockStatement' ? block.body.slice(0, owner.index) : [];
    if (before.some(({ type }) => !/Declaration$|^ExpressionStatement$/.test(type))) return false;
    owner = owner.parent?.parent;
  }
  if (!owner || !isFunction(owner.node) || closest(owner.parent, ({ node }) => isFunction(node)))
    return false;
  const holder = owner.node.type === 'ClassMethod' ? owner.node : owner.parent?.node;
  return !holder || !('key' in holder) || (holder.key.type === 'Identifier' && holder.key.name === 'render');
}
