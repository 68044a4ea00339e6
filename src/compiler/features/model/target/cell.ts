/** Gives each state one cell for all its fields to write through, so that every write starts from the latest value. */
import type * as t from '@babel/types';
import { closest, isFunction, lastName, type Path, unwrap } from '../../../../syntax/ast.ts';
import {
  functionAround,
  isHookName,
  mayCallHooks,
  ownerOf,
  resultsOf,
} from '../../../../syntax/functions.ts';
import { startOf } from '../../../../syntax/ranges.ts';
import { thisOwner } from '../../../../syntax/scope.ts';
import { arrow, blame, call, type Code, js, UNDEFINED } from '../../../core/code.ts';
import type { Element } from '../../../core/element.ts';
import type { DirectiveUse } from '../../../core/feature.ts';
import type { Constant, File } from '../../../core/file.ts';
import { isPreact } from '../../shared/preact.ts';
import { addMemoNeeds } from '../../shared/rows.ts';
import type { State } from './setters.ts';

const declaredCells = (): Map<t.Node, Map<string, Constant>> => new Map();

/**
 * What `useState` returns is a cell already. Any other state gets a constant: `const formCell = cellOf(() => form, () => setForm);`
 * With `mayBeLate`, the handler may be called after later renders, so the cell must hear of those.
 */
export function cellFor(state: State, use: DirectiveUse, element: Element, mayBeLate: boolean): Code {
  const { file, props } = element;
  const { kind, value = UNDEFINED, setter, label, bindings } = state;
  if (kind === 'useState') return js`[${value}, ${setter}]`;

  const owner = bindings[0] ? ownerOf(bindings[0]) : methodAround(use.path);
  const place = owner && placeFor(state, owner, use.path);
  // `this.props` and `this.state` are always the latest.
  const isStale = mayBeLate && bindings.length > 0;
  const isHook = isStale && !!place && mayCallHookAt(place, owner);
  function create(): Code {
    if (kind === 'class') return call(file.helper('stateOf'), setter);
    const cell = call(file.helper('cellOf'), arrow([], value), arrow([], setter));
    return blame(use.attribute, isHook ? withLatest(file, cell) : cell);
  }

  const hint = `${label.replace(/.*\./, '').replace(/^(?=\d)|[^\w$]/g, '_')}Cell`;
  const cell = place ? declareIn(file, place, label, hint, create, isHook) : props.declare(hint, create);
  // No hook can be called here, as in a render prop. A whole value needs none. A path needs the latest value to copy,
  // so a wrapper calls the hook.
  if (isStale && !isHook && state.depth > 0) {
    element.wrapCreated(use.attribute, (created) => call(file.reactHelper('withLatest'), created, cell));
    addMemoNeeds(file, use.path, owner?.node, label, (memo) =>
      bindings.every((each) => file.scopes.resolve(each.id.name, memo.path) === each) ? [value] : [],
    );
  }
  return cell;
}

/** Preact renders in one go, so it needs no effect, and a project with it may not have React. */
function withLatest(file: File, cell: Code): Code {
  if (!isPreact(file)) return call(file.reactHelper('useLatest'), cell);
  return call(file.helper('linkCell'), cell, js`${file.names.imported('preact/hooks', 'useState')}([{}])`);
}

function declareIn(
  file: File,
  place: Place,
  label: string,
  hint: string,
  create: () => Code,
  isHook: boolean,
): Code {
  const all = file.state(declaredCells);
  const declared = all.get(place.body.node) ?? new Map<string, Constant>();
  let constant = declared.get(label);
  if (!constant) {
    file.constants.push((constant = { ...place, name: file.names.fresh(hint), value: create() }));
    all.set(place.body.node, declared.set(label, constant));
  } else if (isHook) constant.value = create();
  return constant.name;
}

const methodAround = (at: Path): Path<t.Function> | undefined =>
  (closest(at, ({ node }) => node === thisOwner(at) && isFunction(node)) as Path<t.Function> | undefined) ??
  functionAround(at);

type Place = Pick<Constant, 'body' | 'after'>;

/** The innermost block that declares the value or the setter, or else their function's body; and in it, after the value. */
function placeFor({ bindings }: State, owner: Path<t.Function>, element: Path): Place | undefined {
  // A slot's parameters belong to a generated function, which has no block to put a constant in.
  if (bindings.some(({ kind }) => kind === 'alias')) return undefined;
  const statements = bindings.map(({ kind, path }) => {
    if (kind === 'parameter') return undefined;
    return path.node.type === 'VariableDeclarator' ? path.parent : path;
  });
  for (let path = element; path.parent; path = path.parent) {
    const { parent } = path;
    if (parent.node === owner.node) return path.key === 'body' ? { body: path } : undefined;
    const [after, setter] = statements.map((each) =>
      each?.parent?.node === parent.node ? each.node : undefined,
    );
    if (after ?? setter) return parent.node.type === 'BlockStatement' ? { body: parent, after } : undefined;
  }
  return undefined;
}

/** A hook must run on every render. One can always follow another hook. */
function mayCallHookAt({ body, after }: Place, owner: Path<t.Function>): boolean {
  if (owner.node.body !== body.node) return false;
  const isHookCall = ({ init }: t.VariableDeclarator): boolean => {
    const value = init && unwrap(init);
    return value?.type === 'CallExpression' && isHookName(lastName(value.callee));
  };
  if (after?.type === 'VariableDeclaration' && after.declarations.some(isHookCall)) return true;
  const mayHaveReturned = !!after && resultsOf(owner).some(({ node }) => startOf(node) < startOf(after));
  return mayCallHooks(owner) && !mayHaveReturned;
}
