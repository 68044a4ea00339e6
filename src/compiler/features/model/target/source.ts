/** Decides whether a value is state, and whether a function is its setter, from where the two come from. */
import type * as t from '@babel/types';
import {
  childPath,
  constantOf,
  forEachChild,
  haveSameShape,
  isFunction,
  lastName,
  type Path,
  staticKey,
  unwrap,
} from '../../../../syntax/ast.ts';
import { functionAround, isHookName, ownerOf, resultsOf } from '../../../../syntax/functions.ts';
import {
  isEmptyLiteral,
  type Trace,
  patternSteps,
  type Step,
  traceExternal,
  traceValue,
} from '../../../../syntax/trace.ts';
import { type Binding, patternOf, type Scopes } from '../../../../syntax/scope.ts';
import { capitalise } from '../../../../syntax/words.ts';

/**
 * - `given`: a function's parameters, or `this.props`.
 * - `hook`: the result of a hook that we cannot see into, or the part of a store that a selector picks.
 * - `pair`: `const [value, setValue] = [a, b]`.
 * - `written`: a function that is written in this file, or what a hook of this file takes from outside itself.
 * - `computed`: anything else, which is never state.
 */
export interface Source {
  kind: 'given' | 'hook' | 'pair' | 'written' | 'computed';
  root: t.Node;
  /** The way from the root. A key that is known only at run time is `undefined`. */
  keys: (string | undefined)[];
  /** The call of the hook of this file that the value came out of, if any. */
  via?: t.Node;
  hook?: string;
  /** What two calls must share to read one store: the hook and the arguments before any selector, or only the atom. */
  store?: t.Node[];
  /** The hook is given something that it may work its result out from, as `usePage(all)` is. */
  mayCompute?: boolean;
}

/** React's hooks whose result is a copy, or that have no setter. */
const NOT_STATE = new Set(
  'useMemo useDeferredValue useOptimistic useTransition useActionState useFormState useFormStatus useRef useId useCallback'.split(
    ' ',
  ),
);
/** Hooks that return `[value, setter]`, whatever the two are called. */
const PAIR_HOOKS = new Set(
  `useState useImmer useAtom useImmerAtom useRecoilState useLocalStorage useSessionStorage useLocalStorageState
  useSessionStorageState useQueryState useControllableState useUncontrolled`.split(/\s+/),
);
/** Each call of these has state of its own. */
const LOCAL_HOOKS = ['useState', 'useImmer', 'useReducer'];
/** Hooks that only read what they are given. */
const READERS = ['useContext', 'use', 'useSyncExternalStore', 'useReducer'];
/** Hooks that return one half of an atom's `[value, setter]`, or both. */
const ATOM_HOOKS = new Map<string | undefined, string[]>([
  ['useAtom', []],
  ['useAtomValue', ['0']],
  ['useSetAtom', ['1']],
  ['useRecoilState', []],
  ['useRecoilValue', ['0']],
  ['useSetRecoilState', ['1']],
]);

export const keyOf = (step: Step | undefined): string | undefined =>
  step?.kind === 'key' ? String(step.key) : undefined;

/** The name that a hook is exported under, if this is a call of one. */
export function hookName(scopes: Scopes, node: t.Node, at: Path): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const names = [traceExternal(scopes, node.callee, at)?.names.at(-1), lastName(node.callee)];
  return names.find((name) => name === 'use' || isHookName(name));
}

export function isDeclaredPair({ root, holder }: Trace): boolean {
  const isTaken =
    !!holder?.init && unwrap(holder.init) === root && patternOf(holder)?.type === 'ArrayPattern';
  return isTaken && root.type === 'ArrayExpression' && root.elements.length === 2;
}

/** A parameter of a function or a slot. A loop's index is none. */
export const isParameter = ({ kind, declarer }: Binding): boolean =>
  kind === 'parameter' || !!declarer?.declarations.every(({ init }) => !init);

const isConstant = (node: t.Node): boolean =>
  constantOf(node) !== undefined || /^(Null|Boolean)Literal$/.test(node.type) || isEmptyLiteral(node);

/** The function that an expression stands for, also inside `useCallback` or `useShallow`. */
export function functionOf(scopes: Scopes, path: Path, depth = 0): Path<t.Function> | undefined {
  const { root, at, steps, binding } = traceValue(scopes, path.node, path);
  const part = depth < 9 ? partOf(root, steps) : undefined;
  if (steps.length > 0)
    return part?.[1].length === 0 ? functionOf(scopes, childPath(at, part[0]), depth + 1) : undefined;
  const declared = binding?.kind === 'other' ? binding.path : childPath(at, root);
  if (isFunction(declared.node)) return declared as Path<t.Function>;
  const isWrapped = depth < 9 && ['useCallback', 'useShallow'].includes(hookName(scopes, root, at) ?? '');
  const [inner] = isWrapped ? (root as t.CallExpression).arguments : [];
  return inner && functionOf(scopes, childPath(at, inner), depth + 1);
}

/** A literal that is worked out from nothing. */
const isFixed = (node: t.Node): boolean =>
  node.type === 'ObjectExpression'
    ? node.properties.every((each) => each.type === 'ObjectProperty' && isFixed(each.value))
    : isConstant(node) || (node.type === 'NewExpression' && node.arguments.every(isConstant));

/** The functions that `fn` calls with its own argument, as `(next) => setValue(next)` does. */
function receiversOf(scopes: Scopes, fn: Path<t.Function>): Path[] {
  const [parameter] = fn.node.params;
  const receivers: Path[] = [];
  (function visit(path: Path): void {
    const { node } = path;
    const [first] = node.type === 'CallExpression' ? node.arguments : [];
    if (first?.type === 'Identifier' && parameter && scopes.resolve(first.name, path)?.id === parameter)
      receivers.push(childPath(path, (node as t.CallExpression).callee));
    forEachChild(node, (child) => visit(childPath(path, child)));
  })(fn);
  return receivers;
}

/** What an object or array literal holds under a key, with the steps that are left. */
function partOf(literal: t.Node, [step, ...rest]: Step[]): [t.Node, Step[]] | undefined {
  const key = keyOf(step);
  if (key === undefined || !step) return undefined;
  if (literal.type === 'ArrayExpression') {
    const element = literal.elements.some((each) => each?.type === 'SpreadElement')
      ? null
      : literal.elements[+key];
    return element ? [element, rest] : undefined;
  }
  const property = (literal.type === 'ObjectExpression' ? literal.properties : []).findLast(
    (each) => each.type === 'SpreadElement' || String(staticKey(each.key, each.computed)) === key,
  );
  if (property?.type === 'SpreadElement') return [property.argument, [step, ...rest]];
  return property && [property.type === 'ObjectProperty' ? property.value : property, rest];
}

/** Where a value comes from: one source for each `return` of the hooks on its way. `seen` ends a circle. */
export function sourcesOf(
  scopes: Scopes,
  from: Path,
  following: Step[] = [],
  via?: t.Node,
  seen: t.Node[] = [],
): Source[] {
  const trace = traceValue(scopes, from.node, from, following);
  const { root, at, steps, binding } = trace;
  const here = (kind: Source['kind'], more?: Partial<Source>): Source[] => [
    { kind, root, keys: steps.map(keyOf), via, ...more },
  ];
  const follow = (path: Path, rest = steps, call = via): Source[] =>
    sourcesOf(scopes, path, rest, call, [...seen, root]);
  const followResults = (fn: Path<t.Function>, call = via): Source[] =>
    resultsOf(fn).flatMap((result) => (isConstant(unwrap(result.node)) ? [] : follow(result, steps, call)));

  if (seen.includes(root)) return here('computed');
  if (isDeclaredPair(trace)) return here('pair');
  if (root.type === 'ThisExpression') return here(keyOf(steps[0]) === 'props' ? 'given' : 'computed');
  if (binding && isParameter(binding) && !scopes.isReassigned(binding)) {
    const pattern = patternOf(binding);
    const first = pattern?.type === 'Identifier' ? pattern.name : `#${pattern?.start}`;
    const below = patternSteps(binding, steps);
    return below
      ? here('given', { root: binding.path.node, keys: [first, ...below.map(keyOf)] })
      : here('computed');
  }
  const isOutside = via && (root.type === 'Identifier' ? !binding || !ownerOf(binding) : !functionAround(at));
  const fn = steps.length === 0 ? functionOf(scopes, childPath(at, root)) : undefined;
  // A function that hands its argument to a setter is that setter too.
  if (fn) return [...here('written'), ...receiversOf(scopes, fn).flatMap((callee) => follow(callee, []))];
  if (isOutside || (via && steps.length === 0 && isFixed(root))) return here('written');
  if (root.type === 'LogicalExpression' && root.operator !== '&&' && isConstant(unwrap(root.right)))
    return follow(childPath(at, root.left));
  const part = partOf(root, steps);
  if (part) return follow(childPath(at, part[0]), part[1]);

  const hook = hookName(scopes, root, at);
  if (!hook || root.type !== 'CallExpression') return here('computed');
  const functions = root.arguments.map((each) => functionOf(scopes, childPath(at, each)));
  // A hook often returns its parts in `useMemo(() => ({ user, setUser }), [user])`.
  if (hook === 'useMemo' && functions[0] && steps.length > 0) return followResults(functions[0]);
  if (NOT_STATE.has(hook) || (hook === 'useReducer' && keyOf(steps[0]) !== '0'))
    return here('computed', { hook });

  const isKnown = PAIR_HOOKS.has(hook) || READERS.includes(hook) || ATOM_HOOKS.has(hook);
  const index = isKnown ? -1 : functions.findIndex((fn) => fn?.node.params.length === 1);
  const selector = functions[index];
  if (selector) {
    const store = [root.callee, ...root.arguments.slice(0, index)];
    const picked = followResults(selector);
    const isPlain =
      picked.length > 0 && picked.every((each) => each.kind === 'given' && each.root === selector.node);
    if (isPlain) return picked.flatMap(({ keys }) => here('hook', { hook, store, keys: keys.slice(1) }));
    // Any other function may be a callback, and no selector.
    if (resultsOf(selector).some(({ node }) => partOf(unwrap(node), steps)))
      return here('computed', { hook });
  }
  const own = functionOf(scopes, childPath(at, root.callee));
  if (own) return followResults(own, via ?? root);

  const half = ATOM_HOOKS.get(hook);
  return here('hook', {
    hook,
    keys: [...(half ?? []), ...steps.map(keyOf)],
    store: half ? root.arguments.slice(0, 1) : [root.callee, ...root.arguments],
    mayCompute: !isKnown && !root.arguments.every((each) => isConstant(unwrap(each))),
  });
}

/** Matches the names that `setterNames` makes, for a tool that cannot look at the model. */
export const SETTER_NAME = /^set[A-Z]|^on.*Change$/;

/** What the setter of a value may be called. The first is the one that x-model on a component passes. */
export function setterNames(value: string): string[] {
  const name = capitalise(value);
  const names = [`on${name}Change`, `set${name}`];
  if (value === 'value') return ['onChange', ...names];
  return value === 'checked' ? [...names, 'onChange'] : names;
}

/** What the file says of a value and a function, apart from their sources. */
export interface Naming {
  /** The function's variable, if that is named as the value's setter. */
  name: string | undefined;
  /** The value's variable is declared straight from its source, and is not taken out of another variable. */
  isDirect: boolean;
}

/** A name may choose among the functions that come from the value's own source. It never makes a value state. */
export const isSetterOf = (values: Source[], setters: Source[], naming: Naming): boolean =>
  values.length > 0 &&
  values.every((value) => setters.some((setter) => belongTogether(value, setter, naming)));

function belongTogether(value: Source, setter: Source, { name, isDirect }: Naming): boolean {
  if (value.kind === 'computed' || (value.kind === 'written' && !value.via)) return false;
  // `onChange` does not say which value it takes, so it cannot be for a part of another variable.
  const isNamed = !!name && (isDirect || name !== 'onChange');
  if (setter.kind === 'written')
    return isNamed && !value.mayCompute && (!setter.via || setter.via === value.via);

  const isOneRoot =
    value.root === setter.root ||
    (value.root.type === 'ThisExpression' && setter.root.type === 'ThisExpression');
  const isLocal = LOCAL_HOOKS.includes(value.hook ?? '');
  const isOneStore = !isLocal && !!value.store && haveSameShape(value.store, setter.store);
  if (value.kind !== setter.kind || !(isOneStore || (isOneRoot && (!isLocal || value.via === setter.via))))
    return false;

  const [key, setterKey] = [value.keys.at(-1), setter.keys.at(-1)];
  if (key === undefined || setterKey === undefined) return false;
  const keysFit = setterNames(key).includes(setterKey);
  // A store may keep its setters apart from its values, as in `store.user` and `store.actions.setUser`.
  if (!haveSameShape(value.keys.slice(0, -1), setter.keys.slice(0, -1)))
    return keysFit && isDirect && setterKey !== 'onChange';
  if (
    value.keys.length === 1 &&
    (value.kind === 'pair' || PAIR_HOOKS.has(value.hook ?? '') || ATOM_HOOKS.has(value.hook))
  )
    return key === '0' && setterKey === '1';
  // Two selectors must pick keys that fit, unless the user has named the setter after the value.
  return keysFit || (!!name && (isOneRoot || name !== setterKey));
}
