/** Tells whether x-for visits the items that a receiver's own `.map` does. */
import type { SourceCode } from 'eslint';
import type ts from 'typescript';
import { findVariable } from '../analysis/scopes.ts';
import type { Node, NodeOf } from './nodes.ts';

/**
 * What `.map` is called on. `other` is something that is not an array, or an array with holes: `.map` skips holes, but
 * x-for visits them.
 */
export type Receiver = 'array' | 'other' | 'unknown';

const MAKES_ARRAY = /^(Array\.(from|of)|Object\.(keys|values|entries))$/;
const KEEPS_HOLES = /^(map|slice|sort|reverse)$/;
const DROPS_HOLES = /^(filter|flat|flatMap|toSorted|toReversed|toSpliced|with)$/;

export function classifyReceiver(node: Node, sourceCode: SourceCode): Receiver {
  const written = bySyntax(node, sourceCode, new Set());
  if (written !== 'unknown') return written === 'array' ? 'array' : 'other';
  return byType(node, sourceCode);
}

function bySyntax(node: Node, sourceCode: SourceCode, seen: Set<Node>): 'array' | 'sparse' | 'unknown' {
  if (seen.has(node)) return 'unknown';
  seen.add(node);
  if (node.type === 'ArrayExpression') return node.elements.includes(null) ? 'sparse' : 'array';
  if (node.type === 'Identifier') {
    const [definition] = variableOf(node, sourceCode)?.defs ?? [];
    if (definition?.type !== 'Variable' || definition.parent.kind !== 'const') return 'unknown';
    const { id, init } = definition.node;
    return init && id.type === 'Identifier' ? bySyntax(init as Node, sourceCode, seen) : 'unknown';
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return 'unknown';

  const { callee } = node;
  if (callee.type === 'Identifier' && callee.name === 'Array') return 'sparse';
  if (callee.type !== 'MemberExpression' || callee.computed || callee.property.type !== 'Identifier') {
    return 'unknown';
  }
  const object = callee.object as Node;
  const method = callee.property.name;
  if (object.type === 'Identifier' && MAKES_ARRAY.test(`${object.name}.${method}`)) {
    return variableOf(object, sourceCode)?.defs.length ? 'unknown' : 'array';
  }
  const inner = bySyntax(object, sourceCode, seen);
  if (DROPS_HOLES.test(method) || (method === 'fill' && node.arguments.length === 1)) {
    return inner === 'unknown' ? inner : 'array';
  }
  return KEEPS_HOLES.test(method) || inner === 'sparse' ? inner : 'unknown';
}

const variableOf = (node: NodeOf<'Identifier'>, sourceCode: SourceCode) =>
  findVariable(sourceCode.getScope(node), node.name);

interface TypeServices {
  program?: ts.Program | null;
  getTypeAtLocation(node: Node): ts.Type;
}

function byType(node: Node, sourceCode: SourceCode): Receiver {
  const services = sourceCode.parserServices as TypeServices | undefined;
  const checker = services?.program?.getTypeChecker();
  if (!services || !checker) return 'unknown';
  const declared = services.getTypeAtLocation(node);
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  const members = type.isUnion() ? type.types : [type];
  if (members.every((each) => checker.isArrayType(each) || checker.isTupleType(each))) return 'array';
  // `any` has no properties.
  return type.getProperty('map') ? 'other' : 'unknown';
}
