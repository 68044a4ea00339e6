/** Works out what an expression may be, from how it is written and from its type. */
import type * as t from '@babel/types';
import { isFunction, isMember, lastName, type Path, spell, wrapped } from '../../syntax/ast.ts';
import { reactExport, traceExternal } from '../../syntax/trace.ts';
import type { Binding } from '../../syntax/scope.ts';
import { pathTo } from '../paths.ts';
import { type PlainFile, referencesTo } from './file.ts';
import type { Kind } from './kinds.ts';
import { fieldRead, readState, soleExpression, type State } from './state.ts';

const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/;
const MAKES_BOOLEAN = /^(Boolean|Array\.isArray)$/;
const MAKES_ARRAY = /^(Array\.(from|of)|Object\.(keys|values|entries))$/;
const KEEPS_HOLES = /^(map|slice|sort|reverse)$/;
const DROPS_HOLES = /^(filter|flat|flatMap|toSorted|toReversed|toSpliced|with)$/;

/** `falsy` is what `&&` passes on of an unknown value. TypeScript may give `anything && flag` the type of `flag` alone. */
type Found = Kind | 'falsy';

/** What is left of a kind when it is known to be truthy. */
const IF_TRUTHY: Partial<Record<Found, Found[]>> = {
  number: ['other'],
  node: ['other'],
  string: ['text'],
  falsy: [],
};

/** A type may hide these: a hole in a `number[]`, or the 0 of `count && flag` without `strictNullChecks`. */
const HIDDEN: Found[] = ['sparse', 'number', 'node', 'string', 'falsy'];

const isPresent = (kind: Found): boolean => kind !== 'nothing';

export const kindsOf = (plain: PlainFile, path: Path): Kind[] =>
  new Reader(plain).read(path).map((kind) => (kind === 'falsy' ? 'unknown' : kind));

class Reader {
  readonly #plain: PlainFile;
  /** The variables whose values are being read. One that is made from itself gains no kind by that. */
  readonly #open = new Set<Binding>();

  constructor(plain: PlainFile) {
    this.#plain = plain;
  }

  read(path: Path): Found[] {
    const written = this.#bySyntax(path);
    const isKnown = !written.includes('unknown');
    // The type also shows narrowing, such as an earlier `if (!user) return`.
    const typed =
      (!isKnown || written.includes('nothing')) &&
      this.#plain.typeOf?.(path.node).filter((kind) => kind !== 'literal');
    if (!typed || (isKnown && typed.includes('unknown'))) return written;
    return [...typed, ...written.filter((kind) => HIDDEN.includes(kind))];
  }

  #bySyntax(path: Path): Found[] {
    const { node } = path;
    const read = (child: t.Node): Found[] => this.read(pathTo(path, child));
    switch (node.type) {
      case 'NullLiteral':
        return ['nothing'];
      case 'BooleanLiteral':
        return ['boolean'];
      case 'NumericLiteral':
        return [node.value ? 'other' : 'number'];
      case 'StringLiteral':
        return [node.value ? 'text' : 'string'];
      case 'JSXElement':
      case 'JSXFragment':
      case 'ObjectExpression':
        return ['other'];
      case 'ArrayExpression':
        return [node.elements.includes(null) ? 'sparse' : 'array'];
      case 'UnaryExpression':
        return [node.operator === '!' ? 'boolean' : 'unknown'];
      case 'BinaryExpression':
        return [COMPARISON.test(node.operator) ? 'boolean' : 'unknown'];
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].flatMap(read);
      case 'LogicalExpression':
        return [...read(node.left).flatMap((kind) => passedOn(kind, node.operator)), ...read(node.right)];
      case 'Identifier':
        return this.#ofVariable(node.name, path);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.#ofMember(node, path);
      case 'CallExpression':
      case 'NewExpression':
        return this.#ofCall(node, path);
      default: {
        // An assertion may say more than the expression in it.
        const inner = wrapped(node);
        const kinds: Found[] = inner ? read(inner) : ['unknown'];
        return node.type === 'TSNonNullExpression' ? kinds.filter(isPresent) : kinds;
      }
    }
  }

  #ofMember(node: t.MemberExpression | t.OptionalMemberExpression, path: Path): Found[] {
    const property = fieldRead(this.#plain, path);
    if (property) return [property === 'value' ? 'string' : 'boolean'];
    return lastName(node) === 'length' ? ['unknown', 'number'] : ['unknown'];
  }

  #ofCall({ callee, arguments: values }: t.CallExpression | t.NewExpression, path: Path): Found[] {
    const { scopes, options } = this.#plain.file;
    const external = traceExternal(scopes, callee, path);
    const global = external && !external.source ? external.names.join('.') : '';
    if (global === 'Array') return ['sparse'];
    if (path.node.type === 'NewExpression') return ['unknown'];
    if (MAKES_BOOLEAN.test(global)) return ['boolean'];
    if (MAKES_ARRAY.test(global)) return ['array'];

    const method = lastName(callee) ?? '';
    if (!isMember(callee)) return ['unknown'];
    const owner = reactExport(traceExternal(scopes, callee.object, path), options.pragmaType);
    if (owner === 'Children' && method === 'toArray') return ['array'];
    const receiver = this.read(pathTo(pathTo(path, callee), callee.object)).filter(isPresent);
    if (receiver.length === 0 || receiver.some((kind) => kind !== 'array' && kind !== 'sparse'))
      return ['unknown'];
    if (DROPS_HOLES.test(method) || (method === 'fill' && values.length === 1)) return ['array'];
    if (/^(some|every|includes)$/.test(method)) return ['boolean'];
    if (KEEPS_HOLES.test(method)) return receiver;
    const mayHaveHoles = (value: t.Node): boolean => this.read(pathTo(path, value)).includes('sparse');
    const passesHoles =
      /^(concat|fill|splice|copyWithin)$/.test(method) &&
      (receiver.includes('sparse') || values.some(mayHaveHoles));
    return [passesHoles ? 'sparse' : 'unknown'];
  }

  #ofVariable(name: string, at: Path): Found[] {
    const binding = this.#plain.file.scopes.resolve(name, at);
    if (!binding) return [name === 'undefined' ? 'nothing' : 'unknown'];
    const state = readState(this.#plain, binding);
    if (this.#open.has(binding)) return state ? [] : ['unknown'];
    this.#open.add(binding);
    let kinds: Found[] = ['unknown'];
    if (state) kinds = this.#ofState(binding, state);
    else if (binding.kind === 'const' && binding.init && binding.steps.length === 0)
      kinds = this.read(pathTo(binding.path, binding.init));
    this.#open.delete(binding);
    const mayBeArray = kinds.includes('array') || kinds.includes('unknown');
    return mayBeArray && referencesTo(this.#plain, binding).some(makesHoles) ? [...kinds, 'sparse'] : kinds;
  }

  /** State holds its first value or one that it is set to, if the file shows every call of the setter. */
  #ofState(value: Binding, { call, setter }: State): Found[] {
    const { paths, file } = this.#plain;
    // An x-model calls the setter without naming it.
    const isBound = ({ node }: Path): boolean =>
      file
        .directivesOf(node)
        .some((use) => use.feature.name === 'model' && use.value && spell(use.value) === value.id.name);
    const calls = referencesTo(this.#plain, setter).map(({ key, parent }) => key === 'callee' && parent);
    const kinds = [call, ...calls].flatMap((each): Found[] => {
      if (!each || each.node.type !== 'CallExpression') return ['unknown'];
      const [next] = each.node.arguments;
      if (!next) return ['nothing'];
      const given = isFunction(next)
        ? soleExpression(pathTo(each, next), 'ReturnStatement')
        : pathTo(each, next);
      // A function that comes from elsewhere is called too, and may return anything.
      const found: Found[] = given ? this.read(given) : ['unknown'];
      return found.includes('other') ? ['unknown'] : found;
    });
    return paths.some(isBound) ? [...kinds, 'unknown'] : kinds;
  }
}

/** What `left && right`, `left || right` and `left ?? right` pass on of a kind on the left. */
function passedOn(kind: Found, operator: string): Found[] {
  if (operator === '&&' && kind === 'unknown') return ['falsy'];
  if (operator === '&&') return /^(text|array|sparse|other)$/.test(kind) ? [] : [kind];
  if (!isPresent(kind)) return [];
  return (operator === '||' && IF_TRUTHY[kind]) || [kind];
}

/** `list[9] = item`, `list.length = 9` or `delete list[0]`. */
function makesHoles({ key, parent: member }: Path): boolean {
  if (key !== 'object' || !member || !isMember(member.node)) return false;
  if (!member.node.computed && lastName(member.node) !== 'length') return false;
  const use = member.parent?.node;
  if (use?.type === 'UnaryExpression') return use.operator === 'delete';
  return use?.type === 'UpdateExpression' || (use?.type === 'AssignmentExpression' && member.key === 'left');
}
