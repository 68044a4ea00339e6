/** Follows an expression back through members, aliases and destructuring to where its value comes from. */
import type * as t from '@babel/types';
import { childPath, isMember, type Path, staticKey, unwrap } from './ast.ts';
import type { PatternStep } from './patterns.ts';
import type { Binding, Declarer, Scopes } from './scope.ts';

type StepKind =
  | { kind: 'key'; key: string | number }
  | { kind: 'computed'; node: t.Node; at: Path }
  /** With `isView`, the loop runs over a filtered or sorted copy of what the steps before lead to. */
  | { kind: 'item'; loop: Declarer; isView?: boolean };

export type Step = StepKind & {
  /** The expression that the step is taken from, where one is written. */
  from?: Path;
  isDestructured?: boolean;
  /** It is part of a chain with `?.`. */
  isOptional?: boolean;
};

export interface Trace {
  /** The expression that could not be followed further, and where it stands. */
  root: t.Node;
  at: Path;
  /** The way from the root to the value. */
  steps: Step[];
  /** The root's own declaration, if it is a name. */
  binding?: Binding;
  /** The last declaration on the way, whose initial value the root is part of. */
  holder?: Binding;
  /** Every variable on the way, the nearest to the value first, with the steps from it to the value. */
  trail: { binding: Binding; steps: Step[] }[];
}

/** `following` are steps that go on from the expression. */
export function traceValue(scopes: Scopes, expression: t.Node, from: Path, following: Step[] = []): Trace {
  const trace: Trace = { root: expression, at: from, steps: [...following], trail: [] };
  const seen = new Set<Binding>();
  for (;;) {
    const root = (trace.root = unwrap(trace.root));
    if (isMember(root)) {
      const [from, isOptional] = [childPath(trace.at, root.object), root.type === 'OptionalMemberExpression'];
      trace.steps = [
        { ...keyStep(root.property, root.computed, trace.at), from, isOptional },
        ...trace.steps,
      ];
      trace.root = root.object;
    } else if (root.type === 'JSXMemberExpression') {
      trace.steps.unshift({ kind: 'key', key: root.property.name });
      trace.root = root.object;
    } else if (trace.steps.length > 0 && hasEmptyFallback(root)) {
      trace.root = root.left;
    } else if (root.type === 'Identifier' || root.type === 'JSXIdentifier') {
      const binding = scopes.resolve(root.name, trace.at);
      if (binding) trace.trail.push({ binding, steps: trace.steps });
      const steps = binding && patternSteps(binding, trace.steps);
      if (!binding?.init || !steps || seen.has(binding) || scopes.isReassigned(binding)) {
        return { ...trace, binding };
      }
      seen.add(binding);
      Object.assign(trace, { root: binding.init, at: binding.path, steps, holder: binding });
    } else return trace;
  }
}

/** In `list ?? []` any item is an item of `list`. */
export function hasEmptyFallback(node: t.Node): node is t.LogicalExpression {
  return node.type === 'LogicalExpression' && node.operator !== '&&' && isEmptyLiteral(unwrap(node.right));
}

export const isEmptyLiteral = (node: t.Node): boolean =>
  (node.type === 'ArrayExpression' && node.elements.length === 0) ||
  (node.type === 'ObjectExpression' && node.properties.length === 0);

function keyStep(node: t.Node, computed: boolean, at: Path): Step {
  const key = staticKey(node, computed);
  return key === undefined ? { kind: 'computed', node, at } : { kind: 'key', key };
}

/**
 * The steps from a declaration's value to a name: `a` and `0` for the `b` of `const { a: [b] } = value`.
 * Absent for a rest such as `...others`, which is a new object and no part of the value.
 */
export function patternSteps(binding: Binding, following: Step[]): Step[] | undefined {
  const parts = binding.steps;
  if (parts.includes('array rest') || (parts.includes('object rest') && following.length === 0))
    return undefined;
  const toSteps = (part: PatternStep, index: number): Step[] => {
    if (typeof part === 'string') return [];
    const step: Step =
      typeof part === 'number' ? { kind: 'key', key: part } : keyStep(part.key, part.computed, binding.path);
    const from =
      index === 0 && binding.init && !binding.isItem ? childPath(binding.path, binding.init) : undefined;
    return [{ ...step, from, isDestructured: true }];
  };
  const item: Step[] = binding.declarer && binding.isItem ? [{ kind: 'item', loop: binding.declarer }] : [];
  return [...item, ...parts.flatMap(toSteps), ...following];
}

/** An import or a global, with the members taken from it: `Input.TextArea` of `antd`. */
export interface External {
  /** Absent for a global. */
  source: string | undefined;
  /** A default import starts with `default`; a namespace adds nothing. */
  names: string[];
}

export function traceExternal(scopes: Scopes, expression: t.Node, from: Path): External | undefined {
  const { root, steps, binding } = traceValue(scopes, expression, from);
  const names = steps.flatMap((step) => (step.kind === 'key' ? [String(step.key)] : []));
  if (names.length < steps.length) return undefined;
  if (binding?.kind === 'import') {
    const { source } = binding.path.parent?.node as t.ImportDeclaration;
    return { source: source.value, names: [...importedNames(binding.path.node), ...names] };
  }
  if (root.type === 'Identifier' || root.type === 'JSXIdentifier') {
    return binding ? undefined : { source: undefined, names: [root.name, ...names] };
  }
  const source = requiredSource(root);
  return source === undefined ? undefined : { source, names };
}

/** The module of `require("module")`. */
export function requiredSource(node: t.Node): string | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return undefined;
  const [source] = node.arguments;
  return source?.type === 'StringLiteral' ? source.value : undefined;
}

function importedNames(specifier: t.Node): string[] {
  if (specifier.type === 'ImportSpecifier') return [String(staticKey(specifier.imported, false))];
  return specifier.type === 'ImportDefaultSpecifier' ? ['default'] : [];
}

const REACT_MODULES = new Set(['react', 'react-dom', 'preact', 'preact/hooks', 'preact/compat']);

/** The name of the React export that an external is, under whatever name the file knows it. */
export function reactExport(external: External | undefined, pragma: string): string | undefined {
  if (!external || (external.source !== undefined && !REACT_MODULES.has(external.source))) return undefined;
  const [first = '', ...rest] = external.names;
  const names = ['default', 'React', pragma].includes(first) ? rest : external.names;
  return names.length === 1 ? names[0] : undefined;
}
