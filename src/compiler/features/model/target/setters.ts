/** Finds the state that a model lies in: the nearest value on its way that has a setter. */
import type * as t from '@babel/types';
import { childPath, type Path, staticKey, unwrap } from '../../../../syntax/ast.ts';
import { isComponent, ownerOf } from '../../../../syntax/functions.ts';
import { type Trace, reactExport, type Step, traceExternal } from '../../../../syntax/trace.ts';
import { boundNames } from '../../../../syntax/patterns.ts';
import { type Binding, patternOf, thisOwner } from '../../../../syntax/scope.ts';
import { call, type Code, js, literal, member, name } from '../../../core/code.ts';
import type { File } from '../../../core/file.ts';
import { NotWritable } from './path.ts';
import {
  functionOf,
  hookName,
  isDeclaredPair,
  isParameter,
  isSetterOf,
  keyOf,
  setterNames,
  type Source,
  sourcesOf,
} from './source.ts';

/** A value and its setter, as code at the element spells them. */
export interface State {
  /** `useState` and a class take an updater. A `whole` setter takes only values. */
  kind: 'useState' | 'class' | 'whole';
  /** Absent only if the pattern of a `useState` takes its value apart. */
  value: Code | undefined;
  setter: Code;
  /** A setter that is a prop may be left out, which makes the field read-only, as in hand-written code. */
  isOptional?: boolean;
  /** The setter is found by its name at run time. */
  isLookedUp?: boolean;
  /** Tells this state from the others of its function. */
  label: string;
  /** The variables of the value and the setter. `this` has none. */
  bindings: Binding[];
  /** The user's own code that the setter runs, if it is written in this file. */
  written?: t.Node;
  /** How many of the model's steps lie below the value, and the variables between the two. */
  depth: number;
  trail: Trace['trail'];
}

/** Thrown with the names of both. */
export class TwoSetters extends Error {
  readonly names: { value: string; first: string; second: string };

  constructor(names: TwoSetters['names']) {
    super();
    this.names = names;
  }
}

/** @throws NotWritable, TwoSetters */
export function findState(file: File, trace: Trace, at: Path): State | undefined {
  const own = trace.root.type === 'ThisExpression' ? classState(trace, at) : tupleState(file, trace, at);
  if (own) return own;
  for (const [index, { binding, steps }] of trace.trail.entries()) {
    if (!(binding.kind === 'const' || isParameter(binding)) || file.scopes.isReassigned(binding)) continue;
    const isDirect = index === trace.trail.length - 1;
    const found = namedState(file, binding, steps, isDirect, at) ?? propsState(file, binding, steps, at);
    if (found) return { ...found, trail: trace.trail.slice(0, index) };
  }
  const [first, ...steps] = trace.steps;
  const isOwnProps =
    trace.root.type === 'ThisExpression' && keyOf(first) === 'props' && thisOwner(trace.at) === thisOwner(at);
  const found = isOwnProps ? propState(file, js`this.props`, 'this.props', steps) : undefined;
  return found && { ...found, trail: trace.trail };
}

type Found = Omit<State, 'trail'>;

function classState({ steps, trail, at: declared }: Trace, at: Path): State | undefined {
  if (keyOf(steps[0]) !== 'state' || steps.length < 2 || thisOwner(declared) !== thisOwner(at))
    return undefined;
  return {
    kind: 'class',
    value: js`this.state`,
    setter: js`this`,
    label: 'this.state',
    bindings: [],
    depth: steps.length - 1,
    trail,
  };
}

/** A variable, unless another has taken its name at the element. */
function variable({ scopes }: File, id: t.Identifier, at: Path): Binding {
  const binding = scopes.resolve(id.name, at);
  if (binding?.id !== id) throw new NotWritable(`${id.name} is shadowed here`);
  if (scopes.isReassigned(binding)) throw new NotWritable(`${id.name} is reassigned`);
  return binding;
}

/** `const [value, setter] = …`, from a hook or as a declared pair. */
function tupleState(file: File, trace: Trace, at: Path): State | undefined {
  const { scopes } = file;
  const { root, holder, steps, trail } = trace;
  const hook = hookName(scopes, root, trace.at);
  const pattern =
    holder?.init && unwrap(holder.init) === root && (hook || isDeclaredPair(trace)) && patternOf(holder);
  if (!pattern || keyOf(steps[0]) !== '0') return undefined;

  const [value, setter] = [0, 1].map((index) => {
    const found = boundNames(pattern).find(
      ({ steps: way }) => way.length === 0 || (way.length === 1 && String(keyIn(way[0])) === String(index)),
    );
    const code =
      found &&
      (found.steps.length === 0 ? js`${name(found.id.name)}[${literal(index)}]` : name(found.id.name));
    return found && code && { id: found.id, code };
  });
  const [values = [], setters = []] = [0, 1].map((key) =>
    sourcesOf(scopes, childPath(trace.at, root), [{ kind: 'key', key }]),
  );
  // In `[isOpen, setOpen]` the setter leaves out the `is`.
  const names = value ? [value.id.name, value.id.name.replace(/^is(?=[A-Z])/, '')].flatMap(setterNames) : [];
  const naming = { name: names.find((each) => each === setter?.id.name), isDirect: true };
  if (!setter || !(isDeclaredPair(trace) || isSetterOf(values, setters, naming))) return undefined;

  const external = root.type === 'CallExpression' ? traceExternal(scopes, root.callee, trace.at) : undefined;
  const isUseState = reactExport(external, file.options.pragmaType) === 'useState';
  if (!value && !isUseState) throw new NotWritable("the hook's whole value has no name");
  const bindings = [variable(file, setter.id, at)];
  // useState's updater gets the latest value. We need the variable only to notice a late write to another record, so it
  // may be shadowed.
  const hasValue = !!value && (!isUseState || scopes.resolve(value.id.name, at)?.id === value.id);
  if (value && !isUseState) variable(file, value.id, at);
  return {
    kind: isUseState ? 'useState' : 'whole',
    value: hasValue ? value.code : undefined,
    setter: setter.code,
    label: (value ?? setter).id.name,
    bindings,
    written: hook ? undefined : root,
    depth: steps.length - 1,
    trail,
  };
}

const keyIn = (step: Binding['steps'][number] | undefined): string | number | undefined =>
  typeof step === 'object' ? staticKey(step.key, step.computed) : step;

/** The local names of the given keys, in the object pattern that the variable stands in. */
function namesBeside(binding: Binding, keys: string[]): string[] {
  const pattern = patternOf(binding);
  const { steps } = binding;
  return (pattern ? boundNames(pattern) : [])
    .filter(
      (other) =>
        other.steps.length === steps.length &&
        steps.slice(0, -1).every((step, index) => step === other.steps[index]),
    )
    .flatMap((other) => (keys.includes(String(keyIn(other.steps.at(-1)))) ? other.id.name : []));
}

const homeOf = (binding: Binding): unknown => binding.declarer ?? ownerOf(binding)?.node;

/** Those of `names` that are declared in the same function as `value`, and can be called at the element. */
export function variablesBeside({ scopes }: File, names: string[], value: Binding, at: Path): Binding[] {
  const home = homeOf(value);
  return [...new Set(names)].flatMap((text) => {
    const other = scopes.resolve(text, at);
    return other && home && homeOf(other) === home && !scopes.isReassigned(other) ? other : [];
  });
}

/** An alias is not visible in the attribute that declares it, but it is on that attribute's element. */
const placeOf = ({ id, path, declarer }: Binding): Path =>
  childPath(declarer ? (path.parent?.parent as Path) : path, id);

export const sourcesOfVariable = ({ scopes }: File, binding: Binding, steps: Step[] = []): Source[] =>
  sourcesOf(scopes, placeOf(binding), steps);

/** `title`, beside a `setTitle` or an `onTitleChange` that comes from the same source. */
function namedState(
  file: File,
  value: Binding,
  steps: Step[],
  isDirect: boolean,
  at: Path,
): Found | undefined {
  const label = value.id.name;
  const key = keyIn(value.steps.at(-1));
  const names = [
    ...setterNames(label).toReversed(),
    ...(typeof key === 'string' ? namesBeside(value, setterNames(key)) : []),
  ];
  const [setter, other] = variablesBeside(file, names, value, at).filter((each) =>
    isSetterOf(sourcesOfVariable(file, value), sourcesOfVariable(file, each), {
      name: each.id.name,
      isDirect,
    }),
  );
  if (!setter) return undefined;
  if (other) throw new TwoSetters({ value: label, first: setter.id.name, second: other.id.name });
  const written = functionOf(file.scopes, placeOf(setter))?.node;
  const bindings = [variable(file, value.id, at), setter];
  return {
    kind: 'whole',
    value: name(label),
    setter: name(setter.id.name),
    isOptional: !written,
    label,
    bindings,
    written,
    depth: steps.length,
  };
}

/** Nothing shows that such an object has setters, so one that may be worked out, as by `useQuery(options)`, is left out. */
const isHookResult = (sources: Source[]): boolean =>
  sources.length > 0 &&
  sources.every(({ kind, keys, mayCompute }) => kind === 'hook' && keys.length === 0 && !mayCompute);

/** `props.open`, where `props` is called that, or is a component's parameter or the rest of it. A hook's result is the same. */
function propsState(file: File, props: Binding, steps: Step[], at: Path): Found | undefined {
  const owner = ownerOf(props);
  const isWhole = props.steps.every((step) => step === 'object rest');
  const isOfComponent = !!owner && isWhole && isComponent(owner) && owner.node.params[0] === patternOf(props);
  const isOfHook = isWhole && isHookResult(sourcesOfVariable(file, props));
  if (!homeOf(props) || !(props.id.name === 'props' || isOfComponent || isOfHook)) return undefined;
  if (sourcesOfVariable(file, props, steps.slice(0, 1)).some(({ kind }) => kind === 'computed'))
    return undefined;
  // The rest of the props lacks those that are destructured.
  const isRest = props.steps.at(-1) === 'object rest';
  const beside = isRest ? namesBeside(props, setterNames(keyOf(steps[0]) ?? '')) : [];
  const [setter] = variablesBeside(file, beside, props, at);
  if (beside.length > 0 && !setter) return undefined;
  const found = propState(file, name(props.id.name), props.id.name, steps, setter && name(setter.id.name));
  return (
    found && {
      ...found,
      isOptional: !!setter,
      bindings: [variable(file, props.id, at), ...(setter ? [setter] : [])],
    }
  );
}

/** Only the parent knows which setter it passes, so that is looked up at run time. A prop that is destructured shows its own. */
function propState(file: File, props: Code, label: string, steps: Step[], setter?: Code): Found | undefined {
  const prop = keyOf(steps[0]);
  if (prop === undefined || steps[0]?.isDestructured) return undefined;
  return {
    kind: 'whole',
    value: member(props, prop),
    setter: setter ?? call(file.helper('setterAmong'), props, ...setterNames(prop).map(literal)),
    isLookedUp: !setter,
    label: `${label}.${prop}`,
    bindings: [],
    depth: steps.length - 1,
  };
}
