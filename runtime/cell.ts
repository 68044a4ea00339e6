/** Makes a cell, as `useState` returns one, of a value whose setter takes only whole values: a prop's, or a store's. */
import { isSame } from './convert.ts';
import { isDevelopment } from './development.ts';
import { isSameRecord } from './record.ts';
import type { Change } from './state.ts';

/** As in React: the new value, or a function that makes it from the present one. */
type SetStateAction<Value> = Value | ((current: Value) => Value);

const changeOf = (action: unknown): Change =>
  typeof action === 'function' ? (action as Change) : () => action;

type SetState<State> = (action: State | ((previous: State) => State)) => void;

/** A value and its setter, as one render knows them. */
export interface Pair<Next = unknown> {
  read(): unknown;
  setter(): ((next: Next) => unknown) | null | undefined;
  /** The last write, until a render shows what became of it. The next write builds on it. */
  written?: [unknown];
  /** One for each mounted component that rendered this pair, and so hears of later ones. */
  links: Set<Link>;
}

interface Link {
  latest: Pair;
  order: number;
  renderAgain(): void;
}

export type Cell<State = unknown, Next = never> = readonly [State, SetState<State>, Pair<Next>];

/** The handler that a parent's x-model passes down. It takes an updater, and knows the value that it was rendered with. */
export type Binding = ((next: unknown) => void) & { model?: unknown };

function applyChange(shown: unknown, own: Pair, change: Change, isWhole?: boolean): void {
  // If a parent binds us with x-model, its setter knows which record this render showed, even after it has moved on to
  // another.
  const parent = own.setter() as Binding | undefined;
  if (parent && 'model' in parent && isSame(parent.model, shown)) return parent(change);

  const [link] = [...own.links].sort((a, b) => b.order - a.order);
  const pair = link?.latest ?? own;
  const [previous] = pair.written ?? [pair.read()];
  const next = change(previous);
  // An unchanged copy needs no write. A whole value is passed on even if it is the same, as a hand-written onChange
  // would do.
  if (next === previous && !(isWhole && isSameRecord(shown, previous))) return;
  pair.written = [next];
  // The setter may refuse the write. Then a render, or failing that the end of the event, takes it back.
  if (link) link.renderAgain();
  else void Promise.resolve().then(() => (pair.written = undefined));
  pair.setter()?.(next);
}

export function cellOf<State, Next>(
  read: () => State,
  setter: () => ((next: Next) => unknown) | null | undefined,
): Cell<State, Next> {
  const shown = read();
  const pair = { read, setter, links: new Set<Link>() };
  return [shown, (change) => applyChange(shown, pair as Pair, change as Change), pair];
}

/** Replaces the whole value of such a cell. */
export function writeWhole<Next>(
  [shown, , pair]: readonly [unknown, unknown, Pair<Next>],
  next: NoInfer<SetStateAction<Next>>,
): void {
  applyChange(shown, pair as Pair, changeOf(next), true);
}

let lastOrder = 0;

/**
 * Makes a cell the one that the handlers of a component's earlier renders write to. `state` is that component's
 * `useState([{}])`. After it has unmounted, they write to the last cell that it saw.
 */
export function linkCell<Own extends readonly [unknown, unknown, Pair<never>]>(
  cell: Own,
  [[link], setState]: readonly [object[], (next: object[]) => void],
): Own {
  const latest = cell[2] as Pair;
  const renderAgain = (): void => setState([link as Link]);
  latest.written = undefined;
  latest.links.add(Object.assign(link as object, { latest, order: ++lastOrder, renderAgain }));
  return cell;
}

/** The cell of a class component's `state`. */
export const stateOf = <State>(component: {
  state: State;
  setState(update: never): void;
}): readonly [State, SetState<State>] => [component.state, (change) => component.setState(change as never)];

/**
 * The type of the first of these props that exists. It is wrapped in an object and read back, as TypeScript cannot
 * call a conditional type while the props are generic.
 */
type SetterAmong<Props, Names> = Names extends readonly [infer Name, ...infer Others]
  ? Name extends keyof Props
    ? { value: NonNullable<Props[Name]> }
    : SetterAmong<Props, Others>
  : { value: (next: { '@no-setter': true }) => void };

/** The setter of `props.title`, which the parent may have passed under any of these names. */
export function setterAmong<Props, const Names extends readonly string[]>(
  props: Props,
  ...names: Names
): SetterAmong<Props, Names>['value'];
export function setterAmong(props: Record<string, unknown>, ...names: string[]): unknown {
  function complain(): void {
    if (isDevelopment())
      console.error(`x-model has nowhere to write an edit. Pass this component ${names.join(' or ')}.`);
  }
  return names.map((name) => props[name]).find(Boolean) ?? complain;
}

/** For a late `_assign`. Once the path leads into another record, it writes to the object that was shown. */
export function assignTo(
  shown: { ids: string; object: unknown },
  now: { ids: string; read(): unknown },
  key: unknown,
  next: unknown,
): void {
  const target = (now.ids === shown.ids ? now.read() : shown.object) as Record<string, unknown>;
  target[key as string] = changeOf(next)(target[key as string]);
}
