/** Writes through a setter that takes only whole values, as those of props, stores and most hooks do. */
import type * as t from '@babel/types';
import { lastName, type Path, unwrap } from '../../../syntax/ast.ts';
import { isHookName, mayCallHooks, resultsOf } from '../../../syntax/functions.ts';
import { startOf } from '../../../syntax/ranges.ts';
import type { Binding } from '../../../syntax/scope.ts';
import { capitalise } from '../../../syntax/words.ts';
import { arrow, blame, call, type Code } from '../../core/code.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { Constant, File } from '../../core/file.ts';
import { isPreact } from '../shared/preact.ts';

/** A value and its setter, as code at the element spells them. */
export interface Pair {
  value: Code;
  set(next: Code): Code;
  /** Tells this pair from the others of its function. */
  label: string;
  /** The function that both belong to. */
  owner: Path<t.Function> | undefined;
  /** Their variables, if they are any. */
  bindings: Binding[];
}

const declaredUpdaters = (): Map<t.Node, Map<string, Constant>> => new Map();

/**
 * A function that takes an updater, as the setter of `useState` does. It is declared once for the pair, so that two
 * writes in one event build on each other:
 * `const updateForm = updaterOf(() => form, (next) => setForm(next));`
 * With `needsLatest` it is a hook, where one may be called, that also knows the value of later renders.
 */
export function updaterFor(file: File, pair: Pair, use: DirectiveUse, needsLatest: boolean): Code {
  const place = placeFor(pair, use.path);
  const isHook = needsLatest && !!place && mayCallHookAt(place, pair) && !isPreact(file);
  function create(): Code {
    const next = file.names.local('next');
    const helper = isHook ? file.reactHelper('useUpdater') : file.helper('updaterOf');
    return blame(use.attribute, call(helper, arrow([], pair.value), arrow([next], pair.set(next))));
  }
  if (!place) return create();

  const all = file.state(declaredUpdaters);
  const declared = all.get(place.body.node) ?? new Map<string, Constant>();
  let constant = declared.get(pair.label);
  if (!constant) {
    const hint = `update${capitalise(pair.label.replace(/.*\./, '').replace(/[^\w$]/g, ''))}`;
    file.constants.push((constant = { ...place, name: file.names.fresh(hint), value: create() }));
    all.set(place.body.node, declared.set(pair.label, constant));
  } else if (isHook) constant.value = create();
  return constant.name;
}

type Place = Pick<Constant, 'body' | 'after'>;

/** The innermost block around the element that declares the value or the setter, or else their function's body. */
function placeFor({ owner, bindings }: Pair, element: Path): Place | undefined {
  // The names of a slot are declared by no function that is written down.
  if (!owner || bindings.some(({ kind }) => kind === 'alias')) return undefined;
  const statements = bindings.flatMap(({ kind, path }) => {
    if (kind === 'parameter') return [];
    return path.node.type === 'VariableDeclarator' ? (path.parent as Path) : path;
  });
  for (let path = element; path.parent; path = path.parent) {
    const { parent, index } = path;
    if (parent.node === owner.node) return path.key === 'body' ? { body: path } : undefined;
    const here = statements.filter((statement) => statement.parent?.node === parent.node);
    if (here.length === 0) continue;
    if (parent.node.type !== 'BlockStatement') return undefined;
    const before = here.filter((statement) => statement.index < index).sort((a, b) => a.index - b.index);
    return { body: parent, after: before.at(-1)?.node };
  }
  return undefined;
}

/** A hook must run on every render. One can always follow another hook. */
function mayCallHookAt({ body, after }: Place, { owner }: Pair): boolean {
  if (!owner || owner.node.body !== body.node) return false;
  const isHookCall = ({ init }: t.VariableDeclarator): boolean => {
    const value = init && unwrap(init);
    return value?.type === 'CallExpression' && isHookName(lastName(value.callee));
  };
  if (after?.type === 'VariableDeclaration' && after.declarations.some(isHookCall)) return true;
  const mayHaveReturned = !!after && resultsOf(owner).some(({ node }) => startOf(node) < startOf(after));
  return mayCallHooks(owner) && !mayHaveReturned;
}
