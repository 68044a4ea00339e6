/** Reaches a prop from inside a component, adding to the component's parameters where it must. */
import type * as t from '@babel/types';
import {
  closest,
  isFunction,
  isIdentifierName,
  isMember,
  type Path,
  staticKey,
} from '../../../syntax/ast.ts';
import { variableName } from '../../../syntax/jsx.ts';
import { contains, endOf, startOf } from '../../../syntax/ranges.ts';
import { thisOwner } from '../../../syntax/scope.ts';
import { camelCase } from '../../../syntax/words.ts';
import type { Migration } from '../toolkit/migration.ts';

const isClass = ({ node }: Path): boolean => node.type === 'ClassBody';

/** A function with a capitalised name or a default export, also inside calls such as `memo(…)`. */
function isComponent({ node, parent }: Path): boolean {
  if (!isFunction(node)) return false;
  const holder = closest(parent, (path) => path.node.type !== 'CallExpression')?.node;
  const id = ('id' in node && node.id) || (holder?.type === 'VariableDeclarator' && holder.id);
  return (
    holder?.type === 'ExportDefaultDeclaration' ||
    (!!id && id.type === 'Identifier' && /^[A-Z]/.test(id.name))
  );
}

/** Words that can name a prop but not a variable, of those likely for a slot. */
const KEYWORDS =
  /^(default|case|catch|class|continue|delete|do|else|export|finally|import|in|new|return|switch)$/;

export class PropReader {
  readonly #migration: Migration;
  readonly #written: Migration;
  /** The names that have been added to parameters, by the place of the function and the prop. */
  readonly #added = new Map<string, string>();

  constructor(migration: Migration, written: Migration) {
    this.#migration = migration;
    this.#written = written;
  }

  /** Code for the prop at `at`. Call it last in an attempt, since later reads rely on its edit. */
  read(prop: string, at: Path): string {
    const migration: Migration = this.#migration;
    const { scopes } = this.#written;
    const member = isIdentifierName(prop) ? `.${prop}` : `[${JSON.stringify(prop)}]`;
    const owner = closest(at, (path) => isClass(path) || isComponent(path));
    if (owner && this.#isReadIn(owner.node, prop)) {
      migration.refuse(at.node, `This component already uses a prop called "${prop}". Rename the slot.`);
    }

    // JSX+ looks for a variable of this name first.
    const props = scopes.resolve('props', at);
    if (props && props.kind !== 'alias') return `props${member}`;
    const self = thisOwner(at);
    const isInstance = self && (self === owner?.node || self.type === 'ClassMethod');
    if (owner && isClass(owner) && isInstance) return `this.props${member}`;
    if (!owner || !isFunction(owner.node)) {
      return migration.refuse(
        at.node,
        'This <slot> is not in a component whose props can be found. Use the prop here.',
      );
    }

    const component = owner.node;
    const [first] = component.params;
    const parameter = first?.type === 'AssignmentPattern' ? first.left : first;
    if (!parameter)
      return this.#once(`${startOf(component)}`, () => this.#addParameter(component, at)) + member;
    if (parameter.type === 'ObjectPattern') {
      return this.#once(`${startOf(component)} ${prop}`, () => this.#addProperty(component, parameter, prop));
    }
    if (parameter.type === 'Identifier' && scopes.resolve(parameter.name, at)?.id === parameter) {
      return parameter.name + member;
    }
    return migration.refuse(
      at.node,
      "Another name hides the component's props at this <slot>. Rename one of them.",
    );
  }

  #isReadIn(owner: t.Node, prop: string): boolean {
    const [first] = isFunction(owner) ? owner.params : [];
    const isProps = (node: t.Node | null | undefined): boolean =>
      node?.type === 'Identifier'
        ? node.name === 'props' || (first?.type === 'Identifier' && node.name === first.name)
        : !!node && isMember(node) && staticKey(node.property, node.computed) === 'props';
    return this.#written.paths.some(({ node, parent }) => {
      if (!contains(owner, node)) return false;
      if (isMember(node)) return staticKey(node.property, node.computed) === prop && isProps(node.object);
      if (node.type !== 'ObjectPattern') return false;
      const isOfProps =
        parent?.node.type === 'VariableDeclarator'
          ? isProps(parent.node.init)
          : !!first && contains(first, node);
      return (
        isOfProps &&
        node.properties.some((each) => 'key' in each && staticKey(each.key, each.computed) === prop)
      );
    });
  }

  #once(key: string, add: () => string): string {
    const name = this.#added.get(key) ?? add();
    this.#added.set(key, name);
    return name;
  }

  /** `name`, if nothing in the component has it. */
  #freeName(component: t.Node, name: string, fallback: string): string {
    const { paths, source } = this.#written;
    // A slot's parameter is declared in a string.
    const isTaken =
      new RegExp(`x-slot:\\S+=["']${name}["']`).test(source.slice(startOf(component), endOf(component))) ||
      paths.some((path) => variableName(path) === name && contains(component, path.node));
    return isTaken || !isIdentifierName(name) || KEYWORDS.test(name)
      ? this.#migration.freshName(fallback)
      : name;
  }

  #addParameter(component: t.Function, at: Path): string {
    const migration: Migration = this.#migration;
    const offset = migration.source.slice(startOf(component), startOf(component.body)).search(/\(\s*\)/);
    if (offset < 0) migration.refuse(at.node, 'Give this component a props parameter.');
    const name = this.#freeName(component, 'props', 'ownProps');
    const start = startOf(component) + offset;
    migration.replace({ start, end: start + 1 }, `(${name}`);
    return name;
  }

  #addProperty(component: t.Function, pattern: t.ObjectPattern, prop: string): string {
    const hint = camelCase(prop).replace(/^\d|[^\w$]/g, '_');
    const name = this.#freeName(component, hint === prop ? prop : `${hint}Slot`, `${hint}Slot`);
    const entry = name === prop ? name : `${isIdentifierName(prop) ? prop : JSON.stringify(prop)}: ${name}`;
    const last = pattern.properties.findLast(({ type }) => type !== 'RestElement');
    const brace = { start: startOf(pattern), end: startOf(pattern) + 1 };
    if (last) this.#migration.replace(last, [last, `, ${entry}`]);
    else this.#migration.replace(brace, [brace, ` ${entry},`]);
    return name;
  }
}
