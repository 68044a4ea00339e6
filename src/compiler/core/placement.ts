/** Works out where each of the user's expressions ends up in the output: under a condition, in a loop, in a function. */
import type * as t from '@babel/types';
import { isFunction, isMember, type Path, staticKey } from '../../syntax/ast.ts';
import { type Code, forEachPart, type Hole, isGenerated, type Name } from './code.ts';
import type { Edit } from './file.ts';
import { parseTemplate } from './template.ts';

/** What keeps code from running exactly once where its element stands. */
export type Guard = 'condition' | 'loop' | 'function';

export interface Placement {
  /** One of the user's nodes, or a name that generated code spells. */
  code: t.Node | Name;
  /** The node that the edit replaces. */
  within: t.Node;
  /** The source that the code around it was generated for. */
  origin: t.Node;
  /** It is inside a generated function, though that may be called on the spot. */
  isInFunction: boolean;
  /** The outermost guard, if there are several. */
  guard: Guard | undefined;
}

type Surroundings = Omit<Placement, 'code'>;

type Pending = Surroundings & { code: Code; isCallee?: boolean };

export function placementsOf(edits: Edit[]): Placement[] {
  const placements: Placement[] = [];
  // A stack of our own, as a long chain of branches nests deeper than the call stack allows.
  const pending = edits.map(({ code, path: { node } }): Pending => ({
    code,
    within: node,
    origin: node,
    isInFunction: false,
    guard: undefined,
  }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { code, isCallee = false, ...place } = next;
    if (!isGenerated(code) || code.type === 'name') placements.push({ ...place, code });
    else if (code.type === 'template') {
      parseTemplate(code.strings).holes.forEach((hole, index) => {
        const inside = { ...enter(place, hole, isCallee), isCallee: hole.key === 'callee' };
        for (const part of [code.holes[index] as Hole].flat()) pending.push({ ...inside, code: part });
      });
    } else forEachPart(code, (part, origin = place.origin) => pending.push({ ...place, origin, code: part }));
  }
  return placements;
}

/** The surroundings of a place in a template, given those of the template. */
function enter(template: Surroundings, path: Path, isTemplateCalled: boolean): Surroundings {
  const { parent } = path;
  if (!parent) return template;
  const outer = enter(template, parent, isTemplateCalled);
  if (!isFunction(parent.node)) return { ...outer, guard: outer.guard ?? guardOf(parent.node, path.key) };
  // A function that is called on the spot runs exactly once.
  const isCalled = parent.parent ? parent.key === 'callee' : isTemplateCalled;
  return { ...outer, isInFunction: true, guard: outer.guard ?? (isCalled ? undefined : 'function') };
}

/** The guard that a node puts on its field `key`. */
function guardOf(node: t.Node, key: string): Guard | undefined {
  switch (node.type) {
    case 'ConditionalExpression':
      return key === 'test' ? undefined : 'condition';
    case 'LogicalExpression':
      return key === 'left' ? undefined : 'condition';
    case 'OptionalCallExpression':
    case 'OptionalMemberExpression':
      return key === 'callee' || key === 'object' ? undefined : 'condition';
    case 'CallExpression': {
      const isMap = isMember(node.callee) && staticKey(node.callee.property, node.callee.computed) === 'map';
      return isMap && key === 'arguments' ? 'loop' : undefined;
    }
    default:
      return undefined;
  }
}
