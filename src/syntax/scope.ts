/** Resolves names to their declarations. Most files never ask, so the tables are built on first use. */
import type * as t from '@babel/types';
import { childPath, closest, isFunction, type Path, unwrap } from './ast.ts';
import { boundNames, type PatternStep } from './patterns.ts';
import type { Survey } from './survey.ts';

/** A JSX attribute that declares names, called aliases, for the rest of its element. */
export interface Declarer {
  path: Path<t.JSXAttribute>;
  declarations: Declaration[];
  /** A declarer further in whose aliases this one's value sees all the same. */
  sees?: Declarer;
}

export interface Declaration {
  pattern: t.Node;
  /** The expression that the pattern destructures or, with `isItem`, takes an item of. */
  init?: t.Node;
  isItem?: boolean;
}

export interface Binding {
  kind: 'const' | 'let' | 'var' | 'parameter' | 'import' | 'alias' | 'other';
  id: t.Identifier;
  /** The declarator, import specifier, function or attribute that declares it. */
  path: Path;
  /** The value that is destructured, and the way from it to this name. */
  init?: t.Node;
  steps: PatternStep[];
  /** Only an alias has one. With `isItem`, the alias comes from one item of `init`. */
  declarer?: Declarer;
  isItem?: boolean;
}

type Table = Map<string, Binding>;

const BODIES = new Set(['Program', 'StaticBlock', 'TSModuleBlock']);
const BLOCKS = new Set([
  ...BODIES,
  'BlockStatement',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
]);

const blockOf = (path: Path): t.Node | undefined =>
  closest(path.parent, ({ node }) => BLOCKS.has(node.type))?.node;

const bodyOf = (path: Path): t.Node | undefined =>
  closest(path, ({ node, parent }) => BODIES.has(node.type) || (!!parent && isFunction(parent.node)))?.node;

export class Scopes {
  readonly #survey: Survey;
  readonly #declarersOf: (element: t.Node) => readonly Declarer[];
  readonly #aliases = new Map<Declarer, Table>();
  readonly #redeclared = new Set<Binding>();
  #tables: Map<t.Node, Table> | undefined;
  #assignments: Map<Binding, Path[]> | undefined;

  /** `declarersOf` lists an element's attributes from the outermost scope to the innermost. */
  constructor(survey: Survey, declarersOf: (element: t.Node) => readonly Declarer[] = () => []) {
    this.#survey = survey;
    this.#declarersOf = declarersOf;
  }

  /** The declaration that `name` means at `from`; none for a global. */
  resolve(name: string, from: Path): Binding | undefined {
    const tables = (this.#tables ??= this.#buildTables());
    let attribute: t.Node | undefined;
    for (let path: Path | undefined = from; path; path = path.parent) {
      const { node } = path;
      if (node.type === 'JSXAttribute') attribute = node;
      const binding =
        node.type === 'JSXElement' ? this.#resolveAlias(name, node, attribute) : tables.get(node)?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  isReassigned(binding: Binding): boolean {
    if (binding.kind === 'const' || binding.kind === 'import') return false;
    return this.#redeclared.has(binding) || this.assignmentsTo(binding).length > 0;
  }

  assignmentsTo(binding: Binding): Path[] {
    return (this.#assignments ??= this.#findAssignments()).get(binding) ?? [];
  }

  aliasesOf(declarer: Declarer): Table {
    let table = this.#aliases.get(declarer);
    if (table) return table;
    this.#aliases.set(declarer, (table = new Map()));
    for (const { pattern, init, isItem } of declarer.declarations) {
      for (const { id, steps } of boundNames(pattern)) {
        table.set(id.name, { kind: 'alias', id, path: declarer.path, init, steps, declarer, isItem });
      }
    }
    return table;
  }

  /** A declarer's own value sees only the aliases of those outside it. The rest of the element sees all. */
  #resolveAlias(name: string, element: t.Node, attribute: t.Node | undefined): Binding | undefined {
    let innermost: Binding | undefined;
    for (const declarer of this.#declarersOf(element)) {
      if (declarer.path.node === attribute)
        return (declarer.sees && this.aliasesOf(declarer.sees).get(name)) ?? innermost;
      if (declarer.declarations.length > 0) innermost = this.aliasesOf(declarer).get(name) ?? innermost;
    }
    return innermost;
  }

  #buildTables(): Map<t.Node, Table> {
    const tables = new Map<t.Node, Table>();
    for (const path of this.#survey.declarations) {
      forEachDeclared(path, (scope, kind, pattern, at = path, init) => {
        if (!scope || !pattern) return;
        let table = tables.get(scope);
        if (!table) tables.set(scope, (table = new Map()));
        for (const { id, steps } of boundNames(pattern)) {
          const binding: Binding = { kind, id, path: at, init, steps };
          if (table.has(id.name)) this.#redeclared.add(binding);
          table.set(id.name, binding);
        }
      });
    }
    return tables;
  }

  #findAssignments(): Map<Binding, Path[]> {
    const assignments = new Map<Binding, Path[]>();
    for (const path of this.#survey.assignments) {
      const node = path.node as t.UpdateExpression | t.AssignmentExpression | t.ForXStatement;
      const target = node.type === 'UpdateExpression' ? node.argument : node.left;
      for (const { id } of boundNames(unwrap(target))) {
        const binding = this.resolve(id.name, path);
        if (!binding) continue;
        const found = assignments.get(binding);
        if (found) found.push(path);
        else assignments.set(binding, [path]);
      }
    }
    return assignments;
  }
}

type Declare = (
  scope: t.Node | undefined,
  kind: Binding['kind'],
  pattern: t.Node | null | undefined,
  path?: Path,
  init?: t.Node,
) => void;

function forEachDeclared(path: Path, declare: Declare): void {
  const { node } = path;
  if (node.type === 'VariableDeclarator') {
    const { kind } = path.parent?.node as t.VariableDeclaration;
    const scope = kind === 'var' ? bodyOf(path) : blockOf(path);
    declare(scope, kind === 'var' || kind === 'let' ? kind : 'const', node.id, path, node.init ?? undefined);
  } else if (node.type === 'ImportDeclaration') {
    for (const specifier of node.specifiers) {
      declare(blockOf(path), 'import', specifier.local, childPath(path, specifier));
    }
  } else if (node.type === 'CatchClause') {
    declare(node, 'other', node.param);
  } else {
    if ('id' in node) declare(node.type.endsWith('Expression') ? node : blockOf(path), 'other', node.id);
    if (!isFunction(node)) return;
    // A parameter of a Flow component keeps its pattern in `local`.
    for (const parameter of node.params) {
      declare(node, 'parameter', 'local' in parameter ? (parameter.local as t.Node) : parameter);
    }
  }
}

/** The parameter, variable or alias pattern that a name is declared in. */
export function patternOf({ id, path: { node }, declarer }: Binding): t.Node | undefined {
  const patterns =
    declarer?.declarations.map(({ pattern }) => pattern) ??
    (isFunction(node) ? node.params : [(node as t.VariableDeclarator).id]);
  return patterns.find((pattern) => pattern && boundNames(pattern).some((bound) => bound.id === id));
}

/** The node that gives `this` its meaning at `from`. */
export function thisOwner(from: Path): t.Node | undefined {
  return closest(from, ({ node }) =>
    isFunction(node) ? node.type !== 'ArrowFunctionExpression' : node.type === 'ClassBody',
  )?.node;
}
