/** Binding patterns, both real ones and expressions that stand for one, as `{ id }` does in `{ id } in rows`. */
import type * as t from '@babel/types';
import { withoutParentheses } from './ast.ts';

/** One step from a destructured value to a part of it. */
export type PatternStep = t.ObjectProperty | number | 'object rest' | 'array rest';

export interface BoundName {
  id: t.Identifier;
  steps: PatternStep[];
}

/** The names that a pattern binds. `reject` hears of each part that cannot stand in a parameter. */
export function boundNames(pattern: t.Node, reject?: (part: t.Node) => void): BoundName[] {
  const names: BoundName[] = [];

  function visitRest(rest: t.SpreadElement | t.RestElement, isLast: boolean, steps: PatternStep[]): void {
    const takesPattern = steps.at(-1) === 'array rest' && rest.argument.type !== 'AssignmentExpression';
    if (!isLast || !(takesPattern || rest.argument.type === 'Identifier')) reject?.(rest);
    visit(rest.argument, steps);
  }

  function visit(node: t.Node, steps: PatternStep[]): void {
    // Prettier writes `[a = 1]` as `[(a = 1)]`; the emitters drop those parentheses.
    if (steps.length > 0 && node.extra?.parenthesized && node.type !== 'AssignmentExpression') reject?.(node);
    switch (node.type) {
      case 'Identifier':
        names.push({ id: node, steps });
        return;
      case 'ObjectExpression':
      case 'ObjectPattern':
        if (endsInRestAndComma(node, node.properties)) reject?.(node);
        return node.properties.forEach((property, index, all) => {
          if (property.type === 'ObjectProperty') visit(property.value, [...steps, property]);
          else if (property.type === 'ObjectMethod') reject?.(property);
          else visitRest(property, index === all.length - 1, [...steps, 'object rest']);
        });
      case 'ArrayExpression':
      case 'ArrayPattern':
        if (endsInRestAndComma(node, node.elements)) reject?.(node);
        return node.elements.forEach((element, index, all) => {
          if (element?.type === 'SpreadElement' || element?.type === 'RestElement') {
            visitRest(element, index === all.length - 1, [...steps, 'array rest']);
          } else if (element) visit(element, [...steps, index]);
        });
      case 'AssignmentExpression':
        if (node.operator !== '=') reject?.(node);
        return visit(node.left, steps);
      case 'AssignmentPattern':
        return visit(node.left, steps);
      case 'RestElement':
        return visit(node.argument, [...steps, 'array rest']);
      case 'TSParameterProperty':
        return visit(node.parameter, steps);
      default:
        reject?.(node);
    }
  }

  visit(pattern, []);
  return names;
}

const endsInRestAndComma = (node: t.Node, parts: (t.Node | null)[]): boolean =>
  parts.at(-1)?.type === 'SpreadElement' && node.extra?.trailingComma !== undefined;

/** The parts of `(a, b)`, or the one expression of anything else. */
export function parameterList(node: t.Node): t.Node[] {
  const list = withoutParentheses(node);
  return list.type === 'SequenceExpression' ? list.expressions.map(withoutParentheses) : [list];
}

export const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield`.split(
    /\s+/,
  ),
);

/** The first part of a parameter list that cannot be a parameter: no pattern, or a reserved or repeated name. */
export function findBadParameter(parameters: t.Node[]): t.Node | undefined {
  let bad: t.Node | undefined;
  const seen = new Set<string>();
  for (const parameter of parameters) {
    for (const { id } of boundNames(parameter, (part) => (bad ??= part))) {
      if (seen.has(id.name) || RESERVED.has(id.name)) bad ??= id;
      seen.add(id.name);
    }
  }
  return bad;
}
