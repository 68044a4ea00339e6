/** Follows the edits' code to see where each part of it ends up. */
import type * as t from '@babel/types';
import { type Code, isGenerated, type Name, type Template } from './code.ts';
import type { Edit } from './file.ts';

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
  /** The outermost one. */
  guard: Guard | undefined;
}

type Pending = Omit<Placement, 'code'> & { code: Code; isCallee?: boolean };

export function placementsOf(edits: Edit[]): Placement[] {
  const placements: Placement[] = [];
  const pending = edits.map(({ code, path: { node } }): Pending => ({
    code,
    within: node,
    origin: node,
    isInFunction: false,
    guard: undefined,
  }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { code, isCallee, ...place } = next;
    const visit = (part: Code, changes?: Partial<Pending>): number =>
      pending.push({ ...place, code: part, ...changes });
    if (!isGenerated(code) || code.type === 'name') placements.push({ ...place, code });
    else if (code.type === 'template') {
      const isFunction = code.strings.some((text) => text.includes('=>'));
      code.holes.forEach((hole, index) => {
        const changes: Partial<Pending> = {
          isInFunction: place.isInFunction || isFunction,
          guard: place.guard ?? (isFunction && !isCallee ? 'function' : guardBefore(code, index)),
          isCallee: code.strings[index + 1] === '(',
        };
        for (const part of [hole].flat()) visit(part, changes);
      });
    } else if (code.type === 'jsx') {
      for (const entry of code.attributes) {
        if (entry.type === 'attribute') visit(entry.value, { origin: entry.origin });
        else visit(entry);
      }
      for (const child of code.children) visit(child);
    } else if (code.type === 'object') {
      for (const { value, origin = place.origin } of code.entries) visit(value, { origin });
    } else if (code.type === 'blamed') visit(code.code, { origin: code.origin });
    else if (code.type === 'commented') visit(code.code);
  }
  return placements;
}

function guardBefore({ strings }: Template, hole: number): Guard | undefined {
  const before = strings.slice(0, hole + 1).join('');
  if (before.endsWith('.map(')) return 'loop';
  return /\?|&&|\|\|/.test(before) ? 'condition' : undefined;
}
