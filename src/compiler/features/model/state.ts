/** Works out which state an expression stands for, and so how to write it without mutation. */
import type * as t from '@babel/types';
import { lastName, type Path, staticKey, unwrap } from '../../../syntax/ast.ts';
import { isHookName, ownerOf } from '../../../syntax/functions.ts';
import { type Origin, reactExport, type Step, traceExternal } from '../../../syntax/origin.ts';
import { boundNames } from '../../../syntax/patterns.ts';
import { type Binding, thisOwner } from '../../../syntax/scope.ts';
import { call, type Code, js, literal, name } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';
import { findNamedState } from './named-setters.ts';
import { checkDefaults, NotWritable, pathCode } from './path.ts';
import { suggestPair } from './suggest-pair.ts';
import { type Pair, updaterFor } from './updater.ts';

/** A new value for the model. */
export interface Written {
  next: Code;
  /** A state setter would call a function in place of storing it. */
  mayBeFunction?: boolean;
  /** At run time, either nothing or a function that makes the value from the state's latest. It wins over `next`. */
  update?: Code;
  /** The write may come from the handler of an earlier render. */
  mayBeLate?: boolean;
}

export interface Writer {
  write(written: Written): Code;
  /** The function that gets the value, if the user may have passed it to the element as a handler too. */
  setter?: Code;
}

const NOT_SETTERS = new Set(['useReducer', 'useTransition', 'useActionState', 'useFormState']);

/** Hooks whose second element is known not to set the first, and names that say so. */
const DOUBTFUL_HOOK = /^use(Optimistic|Cookies|SearchParams|Disclosure|\w*Reducer(Atom)?)$/;
const DOUBTFUL_NAME =
  /^(dispatch|send|toggle|add|handlers|actions|helpers|controls|meta)([A-Z]|$)|[a-z](Dispatch|Handlers|Actions)$/;

/** @throws NotWritable, TwoSetters */
export function stateWriter(origin: Origin, use: DirectiveUse, element: Element): Writer {
  let refusal: unknown;
  try {
    return ownStateWriter(origin, use, element);
  } catch (error) {
    if (!(error instanceof NotState)) throw error;
    refusal = error;
  }
  const named = findNamedState(element.file, origin, use.path);
  if (!named) throw refusal;
  checkDefaults(named.trail);
  const steps = origin.steps.slice(origin.steps.length - named.depth);
  return { ...pairWriter(named.pair, steps, use, element), setter: named.setter };
}

/** The value is not the state of a hook or a class. It may still have a setter that is named after it. */
class NotState extends NotWritable {}

function ownStateWriter(origin: Origin, use: DirectiveUse, element: Element): Writer {
  const { root } = origin;
  if (root.type !== 'ThisExpression' && root.type !== 'CallExpression')
    throw new NotState(describeRoot(element.file, origin));
  const writer =
    root.type === 'ThisExpression'
      ? classWriter(origin, use, element)
      : hookWriter(origin, root, use, element);
  checkDefaults(origin.trail);
  return writer;
}

function describeRoot(file: File, { root, binding, holder }: Origin): string {
  if (root.type !== 'Identifier') {
    return holder
      ? `${holder.id.name} comes from an expression that is not state`
      : 'it is not a path into state';
  }
  if (binding && file.scopes.isReassigned(binding)) return `${root.name} is reassigned`;
  if (binding?.kind === 'parameter')
    return `${root.name} is a prop or a parameter, with no setter named after it`;
  if (binding?.init) return `${root.name} is a copy, not a part of the state`;
  return `${root.name} is not the state of a hook or a class`;
}

const isKey = (step: Step | undefined, key: string): boolean =>
  step?.kind === 'key' && String(step.key) === key;

function classWriter(origin: Origin, use: DirectiveUse, element: Element): Writer {
  const [first, ...steps] = origin.steps;
  if (!isKey(first, 'state') || steps.length === 0)
    throw new NotState('it is not a path under this.state or this.props');
  if (thisOwner(origin.at) !== thisOwner(use.path)) throw new NotState('"this" is not the component here');
  const path = pathCode(steps, use, element);
  return {
    write: ({ next, update }) => call(element.file.helper('setClassStateIn'), js`this`, path, next, update),
  };
}

function hookWriter(origin: Origin, hookCall: t.CallExpression, use: DirectiveUse, element: Element): Writer {
  const { file } = element;
  const {
    holder,
    steps: [first, ...steps],
  } = origin;
  const external = traceExternal(file.scopes, hookCall.callee, origin.at);
  const reactHook = reactExport(external, file.options.pragmaType);
  const hook = [reactHook, external?.names.at(-1), lastName(hookCall.callee)].find(isHookName);

  if (!hook || !holder) throw new NotState('it comes from a call, whose result is not state');
  if (reactHook && NOT_SETTERS.has(reactHook))
    throw new NotState(`the function that ${hook} returns is no setter`);
  const declarator = holder.path.node;
  if (
    !isKey(first, '0') ||
    declarator.type !== 'VariableDeclarator' ||
    !declarator.init ||
    unwrap(declarator.init) !== hookCall
  ) {
    throw new NotState(`it is not the first of a [value, setter] pair from ${hook}`);
  }

  const setter = pairMember(file, holder, 1, use.path);
  if (reactHook === 'useState') {
    const path = pathCode(steps, use, element);
    return {
      write({ next, mayBeFunction, update }) {
        if (steps.length > 0) return call(file.helper('setStateIn'), setter.code, path, next, update);
        const value = mayBeFunction ? js`() => ${next}` : next;
        return call(setter.code, update ? js`${update} ?? ${value}` : value);
      },
    };
  }

  if (DOUBTFUL_HOOK.test(hook) || DOUBTFUL_NAME.test(setter.label)) {
    const pair = suggestPair(use.value as t.Node, origin);
    file.report('model-doubtful-setter', use.value as t.Node, { setter: setter.label, hook, pair });
  }
  // Another hook's setter may not take an updater.
  const set = (next: Code): Code => call(setter.code, next);
  let value: PairMember;
  try {
    value = pairMember(file, holder, 0, use.path);
  } catch (error) {
    if (steps.length > 0) throw error;
    return { write: ({ next }) => set(next) };
  }
  const pair = { value: value.code, set, label: value.label, owner: ownerOf(holder), bindings: [holder] };
  return pairWriter(pair, steps, use, element);
}

function pairWriter(pair: Pair, steps: Step[], use: DirectiveUse, element: Element): Writer {
  const { file } = element;
  const path = pathCode(steps, use, element);
  const isRow = steps.some(({ kind }) => kind === 'item');
  return {
    write({ next, update, mayBeLate = false }) {
      if (steps.length === 0 && !update) return pair.set(next);
      return call(
        file.helper('setStateIn'),
        updaterFor(file, pair, use, isRow && mayBeLate),
        path,
        next,
        update,
      );
    },
  };
}

interface PairMember {
  code: Code;
  label: string;
}

/** The value (0) or the setter (1) of the hook's result, as the element can reach it. */
function pairMember(file: File, holder: Binding, index: 0 | 1, at: Path): PairMember {
  const { id: pattern } = holder.path.node as t.VariableDeclarator;
  const member = boundNames(pattern).find(({ steps }) => {
    if (steps.length !== 1) return steps.length === 0;
    const [step] = steps;
    return (
      step === index ||
      (typeof step === 'object' && String(staticKey(step.key, step.computed)) === String(index))
    );
  });
  if (!member) throw new NotState(`the hook's ${index === 0 ? 'whole value' : 'setter'} has no name`);

  const label = member.id.name;
  const binding = file.scopes.resolve(label, at);
  if (binding?.id !== member.id) throw new NotWritable(`${label} is shadowed here`);
  if (file.scopes.isReassigned(binding)) throw new NotWritable(`${label} is reassigned`);
  return { label, code: member.steps.length === 0 ? js`${name(label)}[${literal(index)}]` : name(label) };
}
