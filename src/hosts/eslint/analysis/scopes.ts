/**
 * Gives each directive that declares names a scope in ESLint's scope analysis, as if it were a function.
 * ESLint has no API for this. It relies on the fields that eslint-scope and typescript-eslint both document.
 */
import type { Rule, Scope, SourceCode } from 'eslint';
import type { AliasScope } from '../../../compiler/index.ts';
import { covers, lineageOf, nodeAt, type Ranged, rangeOf } from './nodes.ts';

type Identifier = Scope.Variable['identifiers'][number];
type Reference = Scope.Reference & { isValueReference?: boolean };
export type Variable = Scope.Variable & { eslintUsed?: boolean };

export interface Alias {
  variable: Variable;
  declaredBy: AliasScope;
  /** Where the compiler has the name. */
  start: number;
  /** What its name would mean without the directive. */
  shadowed: Variable | undefined;
}

const declared = new WeakMap<SourceCode['ast'], Alias[]>();
/** The scopes that we have added, by the node at which each starts to apply. */
const scopes = new WeakMap<object, Scope.Scope>();

/** Unlike `getScope`, this does not remember its answer, and it sees our scopes under oxlint too. */
export function scopeAt({ scopeManager }: SourceCode, node: Rule.Node): Scope.Scope {
  return lineageOf(node).flatMap(
    (each) => scopes.get(each) ?? scopeManager.acquire(each, true) ?? [],
  )[0] as Scope.Scope;
}

export function declareAliases(sourceCode: SourceCode, directives: AliasScope[]): Alias[] {
  const manager = sourceCode.scopeManager;
  let aliases = declared.get(sourceCode.ast);
  if (aliases) return aliases;

  const isTypeScript = manager.scopes.some(({ variables: [first] }) => first && 'isValueVariable' in first);
  const acquire = manager.acquire.bind(manager);
  // oxlint's is frozen. Its own rules run in Rust, and would not see our scopes anyway.
  if (!Object.isFrozen(manager)) manager.acquire = (node, inner) => scopes.get(node) ?? acquire(node, inner);

  aliases = directives.flatMap((directive) => {
    const element = nodeAt(sourceCode, directive.element);
    const outer = scopeAt(sourceCode, element);
    const scope = insertScope(outer, element, (node) => isVisibleAt(directive, node));
    manager.scopes.push(scope);

    scopes.set(element, scope);
    for (const attribute of directive.hiddenFrom.map((each) => nodeAt(sourceCode, each))) {
      if (!scopes.has(attribute)) scopes.set(attribute, outer);
    }
    for (const parameter of directive.parameters) scopes.set(nodeAt(sourceCode, parameter), scope);

    const own = directive.aliases.map((id): Alias => {
      const identifier = identifierFor(nodeAt(sourceCode, id), id.name);
      const variable = addVariable(scope, identifier, nodeAt(sourceCode, directive.attribute), isTypeScript);
      const shadowed = findVariable(outer, id.name);
      return { variable, declaredBy: directive, start: rangeOf(id)[0], shadowed };
    });
    resolveReferences(scope);
    return own;
  });
  declared.set(sourceCode.ast, aliases);
  return aliases;
}

export function findVariable(from: Scope.Scope | null, name: string): Variable | undefined {
  return from ? (from.set.get(name) ?? findVariable(from.upper, name)) : undefined;
}

export const isUsed = (variable: Variable): boolean =>
  !!variable.eslintUsed || variable.references.some((reference) => reference.isRead());

function isVisibleAt({ element, parameters, hiddenFrom }: AliasScope, node: Ranged): boolean {
  const isIn = (place: Ranged): boolean => covers(place, node);
  return isIn(element) && (!hiddenFrom.some(isIn) || parameters.some(isIn));
}

/** Removes the items that match, and returns them. */
function take<Item>(items: Item[], matches: (item: Item) => boolean): Item[] {
  const taken: Item[] = [];
  let kept = 0;
  for (const item of items) {
    if (matches(item)) taken.push(item);
    else items[kept++] = item;
  }
  items.length = kept;
  return taken;
}

/** A scope below `upper` that takes over the references and scopes inside it. */
function insertScope(upper: Scope.Scope, block: Rule.Node, isInside: (node: Ranged) => boolean): Scope.Scope {
  const scope = {
    type: 'block',
    block,
    upper,
    isStrict: upper.isStrict,
    variableScope: upper.variableScope,
    functionExpressionScope: false,
    variables: [],
    set: new Map(),
    through: [],
    references: take(upper.references, ({ identifier }) => isInside(identifier)),
    childScopes: take(upper.childScopes, (child) => isInside(child.block)),
  } as Scope.Scope;
  for (const reference of scope.references) reference.from = scope;
  for (const child of scope.childScopes) child.upper = scope;
  upper.childScopes.push(scope);
  return scope;
}

/** The name in `x-slot:row="props"` has no node of its own. */
const identifierFor = (node: Rule.Node, name: string): Identifier =>
  node.type === 'Identifier' ? node : ({ ...node, type: 'Identifier', name } as Identifier);

function addVariable(
  scope: Scope.Scope,
  identifier: Identifier,
  attribute: Rule.Node,
  isTypeScript: boolean,
): Variable {
  const definition = {
    type: 'Parameter',
    name: identifier,
    node: attribute,
    parent: null,
    isVariableDefinition: true,
    isTypeDefinition: false,
  };
  const variable = {
    name: identifier.name,
    scope,
    identifiers: [identifier],
    references: [],
    defs: [definition],
    // Rules expect these on all variables or on none.
    ...(isTypeScript && { isValueVariable: true, isTypeVariable: false }),
  } as unknown as Variable;
  scope.variables.push(variable);
  scope.set.set(variable.name, variable);
  return variable;
}

function resolveReferences(scope: Scope.Scope): void {
  const arriving: Reference[] = [...scope.references, ...scope.childScopes.flatMap(({ through }) => through)];
  const captured = new Set<Reference>();
  for (const reference of arriving) {
    const variable = reference.isValueReference !== false && scope.set.get(reference.identifier.name);
    if (!variable) {
      scope.through.push(reference);
      continue;
    }
    captured.add(reference);
    if (reference.resolved) take(reference.resolved.references, (each) => each === reference);
    // To the parser, the `item` of `item in list` is a read. It is really the declaration, so that reference goes.
    if (covers(variable.identifiers[0] as Identifier, reference.identifier)) {
      take(scope.references, (each) => each === reference);
    } else {
      reference.resolved = variable;
      variable.references.push(reference);
    }
  }
  for (let upper = scope.upper; upper; upper = upper.upper) take(upper.through, (each) => captured.has(each));
}
