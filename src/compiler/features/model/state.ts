/** Works out which React state an expression stands for, and so how to write it without mutation. */
import type * as t from '@babel/types';
import { type Path, staticKey, unwrap } from '../../../syntax/ast.ts';
import { call, type Code, js, literal, name } from '../../core/code.ts';
import type { File } from '../../core/file.ts';
import { type Origin, reactExport, type Step, traceExternal, traceOrigin } from '../../../syntax/origin.ts';
import { boundNames } from '../../../syntax/patterns.ts';
import { type Binding, thisOwner } from '../../../syntax/scope.ts';
import { checkDefaults, NotWritable, pathCode } from './path.ts';

/** Makes the code that stores `next`. A value that may be a function must not reach a state setter bare. */
export type Write = (next: Code, mayBeFunction: boolean) => Code;

const NOT_SETTERS = new Set(['useReducer', 'useTransition', 'useActionState', 'useFormState']);

/** @throws NotWritable */
export function stateWriter(file: File, expression: t.Node, at: Path): Write {
  const origin = traceOrigin(file.scopes, expression, at);
  const { root } = origin;
  if (root.type !== 'ThisExpression' && root.type !== 'CallExpression')
    throw new NotWritable(describeRoot(file, origin));
  const write =
    root.type === 'ThisExpression' ? classWriter(file, origin, at) : hookWriter(file, origin, root, at);
  checkDefaults(file, expression, at);
  return write;
}

function describeRoot(file: File, { root, binding, holder }: Origin): string {
  if (root.type !== 'Identifier') {
    return holder
      ? `${holder.id.name} comes from an expression that is not state`
      : 'it is not a path into state';
  }
  if (binding && file.scopes.isReassigned(binding)) return `${root.name} is reassigned`;
  if (binding?.kind === 'parameter') return `${root.name} is a prop or a parameter`;
  if (binding?.init) return `${root.name} is a copy, not a part of the state`;
  return `${root.name} is not the state of a hook or a class`;
}

const isKey = (step: Step | undefined, key: string): boolean =>
  step?.kind === 'key' && String(step.key) === key;

function classWriter(file: File, origin: Origin, at: Path): Write {
  const [first, ...steps] = origin.steps;
  if (!isKey(first, 'state') || steps.length === 0)
    throw new NotWritable('it is not a path under this.state');
  if (thisOwner(origin.at) !== thisOwner(at)) throw new NotWritable('"this" is not the component here');
  const path = pathCode(file, steps, at);
  return (next) => call(file.helper('setClassStateIn'), js`this`, path, next);
}

function hookWriter(file: File, origin: Origin, hookCall: t.CallExpression, at: Path): Write {
  const {
    holder,
    steps: [first, ...steps],
  } = origin;
  const external = traceExternal(file.scopes, hookCall.callee, origin.at);
  const reactHook = reactExport(external, file.options.pragmaType);
  const hook = [reactHook, external?.names.at(-1), lastName(hookCall.callee)].find((text) =>
    /^use[A-Z0-9]/.test(text ?? ''),
  );

  if (!hook || !holder) throw new NotWritable('it comes from a call, whose result is not state');
  if (reactHook && NOT_SETTERS.has(reactHook))
    throw new NotWritable(`the function that ${hook} returns is no setter`);
  const declarator = holder.path.node;
  if (
    !isKey(first, '0') ||
    declarator.type !== 'VariableDeclarator' ||
    !declarator.init ||
    unwrap(declarator.init) !== hookCall
  ) {
    throw new NotWritable(`it is not the first of a [value, setter] pair from ${hook}`);
  }

  const setter = pairMember(file, holder, 1, at);
  const path = pathCode(file, steps, at);
  if (reactHook === 'useState') {
    return (next, mayBeFunction) => {
      if (steps.length > 0) return call(file.helper('setStateIn'), setter, path, next);
      return call(setter, mayBeFunction ? js`() => ${next}` : next);
    };
  }
  // Another hook's setter may not take an updater.
  if (steps.length === 0) return (next) => call(setter, next);
  const value = pairMember(file, holder, 0, at);
  return (next) => call(setter, call(file.helper('setIn'), value, path, next));
}

function lastName(callee: t.Node): string | undefined {
  const node = unwrap(callee);
  if (node.type === 'MemberExpression') return lastName(node.property);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** The value (0) or the setter (1) of the hook's result, as the element can reach it. */
function pairMember(file: File, holder: Binding, index: 0 | 1, at: Path): Code {
  const { id: pattern } = holder.path.node as t.VariableDeclarator;
  const member = boundNames(pattern).find(({ steps }) => {
    if (steps.length !== 1) return steps.length === 0;
    const [step] = steps;
    return (
      step === index ||
      (typeof step === 'object' && String(staticKey(step.key, step.computed)) === String(index))
    );
  });
  if (!member) throw new NotWritable(`the hook's ${index === 0 ? 'whole value' : 'setter'} has no name`);

  const binding = file.scopes.resolve(member.id.name, at);
  if (binding?.id !== member.id) throw new NotWritable(`${member.id.name} is shadowed here`);
  if (file.scopes.isReassigned(binding)) throw new NotWritable(`${member.id.name} is reassigned`);
  return member.steps.length === 0 ? js`${name(member.id.name)}[${literal(index)}]` : name(member.id.name);
}
