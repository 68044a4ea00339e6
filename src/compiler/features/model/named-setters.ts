/** Finds the setter of a value by its name: `setTitle` or `onTitleChange` for `title`. */
import { closest, isFunction, type Path, staticKey } from '../../../syntax/ast.ts';
import { functionAround, isComponent, ownerOf } from '../../../syntax/functions.ts';
import type { Origin, Step } from '../../../syntax/origin.ts';
import { boundNames } from '../../../syntax/patterns.ts';
import { type Binding, patternOf, thisOwner } from '../../../syntax/scope.ts';
import { capitalise } from '../../../syntax/words.ts';
import { call, type Code, js, member, name } from '../../core/code.ts';
import type { File } from '../../core/file.ts';
import { NotWritable } from './path.ts';
import type { Pair } from './updater.ts';

export interface NamedState {
  pair: Pair;
  /** The setter itself, to tell it from the element's own handler. */
  setter: Code;
  /** How many of the model's steps lie below the value. */
  depth: number;
  /** The variables between the model and the value. */
  trail: Origin['trail'];
}

/** Thrown with the names of both. */
export class TwoSetters extends Error {
  readonly names: { value: string; first: string; second: string };

  constructor(names: TwoSetters['names']) {
    super();
    this.names = names;
  }
}

/** The nearest value on the way that has a setter. */
export function findNamedState(file: File, origin: Origin, at: Path): NamedState | undefined {
  for (const [index, { binding, steps }] of origin.trail.entries()) {
    if (!isPlainValue(file, binding)) continue;
    const found = variableState(file, binding, steps, at) ?? propState(file, binding, steps, at);
    if (found) return { ...found, trail: origin.trail.slice(0, index) };
  }
  const [first, ...steps] = origin.steps;
  const isOwnProps =
    origin.root.type === 'ThisExpression' &&
    keyOf(first) === 'props' &&
    thisOwner(origin.at) === thisOwner(at);
  const prop = isOwnProps ? keyOf(steps[0]) : undefined;
  if (prop === undefined) return undefined;
  const owner = closest(at, ({ node }) => node === thisOwner(at) && isFunction(node)) as Pair['owner'];
  const props = js`this.props`;
  const setter = member(props, eventOf(prop));
  const pair = {
    value: member(props, prop),
    set: optionalCall(setter),
    label: `this.props.${prop}`,
    owner: owner ?? functionAround(at),
    bindings: [],
  };
  return { pair, setter, depth: steps.length - 1, trail: origin.trail };
}

type Found = Omit<NamedState, 'trail'>;

const keyOf = (step: Step | undefined): string | undefined =>
  step?.kind === 'key' ? String(step.key) : undefined;

/** The prop that a component calls to change one of its props, as x-model on that component expects. */
const eventOf = (prop: string): string => (prop === 'value' ? 'onChange' : `on${capitalise(prop)}Change`);

const setterNames = (value: string): string[] => [
  `set${capitalise(value)}`,
  `on${capitalise(value)}Change`,
  ...(value === 'value' || value === 'checked' ? ['onChange'] : []),
];

/** A handler that is a prop may be left out, which makes the field read-only, as in hand-written code. */
const optionalCall =
  (setter: Code) =>
  (next: Code): Code =>
    js`${setter}?.(${next})`;

/** A parameter, of a function or a slot, or a `const`. */
function isPlainValue({ scopes }: File, binding: Binding): boolean {
  const { kind, declarer } = binding;
  const isSlotParameter = declarer?.declarations.every(({ init }) => !init);
  return (kind === 'parameter' || kind === 'const' || !!isSlotParameter) && !scopes.isReassigned(binding);
}

/** The key that a variable is destructured from, as the `value` of `{ value: current }`. */
function destructuredKey({ steps }: Pick<Binding, 'steps'>): string | undefined {
  const last = steps.at(-1);
  return typeof last === 'object' ? staticKey(last.key, last.computed)?.toString() : undefined;
}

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
    .flatMap((other) => (keys.includes(destructuredKey(other) ?? '') ? other.id.name : []));
}

const homeOf = (binding: Binding): unknown => binding.declarer ?? ownerOf(binding)?.node;

/** Those of `names` that are declared in the same function as `value`, and can be called at the element. */
function settersAmong({ scopes }: File, names: string[], value: Binding, at: Path): Binding[] {
  const home = homeOf(value);
  return [...new Set(names)].flatMap((text) => {
    const setter = scopes.resolve(text, at);
    if (!setter || !home || homeOf(setter) !== home || scopes.isReassigned(setter)) return [];
    // The `setTitle` of `const [draft, setTitle] = useState(title)` sets `draft`.
    return setter.steps.at(-1) === 1 && setter.path !== value.path ? [] : setter;
  });
}

function pairOf(
  file: File,
  value: Binding,
  at: Path,
  setter: Binding | undefined,
  prop?: string,
): Omit<Found, 'depth'> {
  const variable = name(value.id.name);
  const callee = setter ? name(setter.id.name) : member(variable, eventOf(prop as string));
  // Another variable of this name would get a copy of ours.
  if (file.scopes.resolve(value.id.name, at) !== value)
    throw new NotWritable(`${value.id.name} is shadowed here`);
  const pair: Pair = {
    value: prop === undefined ? variable : member(variable, prop),
    set: setter?.kind === 'other' ? (next) => call(callee, next) : optionalCall(callee),
    label: prop === undefined ? value.id.name : `${value.id.name}.${prop}`,
    owner: ownerOf(value),
    bindings: setter ? [value, setter] : [value],
  };
  return { pair, setter: callee };
}

function variableState(file: File, value: Binding, steps: Step[], at: Path): Found | undefined {
  const key = destructuredKey(value);
  const names = [...setterNames(value.id.name), ...(key ? namesBeside(value, setterNames(key)) : [])];
  const [first, second] = settersAmong(file, names, value, at);
  if (first && second)
    throw new TwoSetters({ value: value.id.name, first: first.id.name, second: second.id.name });
  return first && { ...pairOf(file, value, at, first), depth: steps.length };
}

/** `props.open`, where `props` is called that, or is a component's parameter or the rest of it. */
function propState(file: File, props: Binding, steps: Step[], at: Path): Found | undefined {
  const prop = keyOf(steps[0]);
  const owner = ownerOf(props);
  const isWhole = props.steps.every((step) => step === 'object rest');
  const isOfComponent = !!owner && isWhole && isComponent(owner) && owner.node.params[0] === patternOf(props);
  if (prop === undefined || !homeOf(props) || !(props.id.name === 'props' || isOfComponent)) return undefined;
  // The rest of the props lacks those that are destructured.
  const beside = props.steps.at(-1) === 'object rest' ? namesBeside(props, [eventOf(prop)]) : [];
  const [setter] = settersAmong(file, beside, props, at);
  if (beside.length > 0 && !setter) return undefined;
  return { ...pairOf(file, props, at, setter, prop), depth: steps.length - 1 };
}
