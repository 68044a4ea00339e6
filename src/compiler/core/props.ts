import type * as t from '@babel/types';
import type { Path } from '../../syntax/ast.ts';
import { hasEffect, isRepeatable, needsContextualType } from '../../syntax/effects.ts';
import { findAttribute, jsxName, writtenValue } from '../../syntax/jsx.ts';
import {
  type Attribute,
  attribute,
  attributeCode,
  bind,
  call,
  type Code,
  isGenerated,
  js,
  literal,
  type Name,
  original,
} from './code.ts';
import type { File } from './file.ts';

export function nameOf(entry: Attribute): string | undefined {
  if (entry.type === 'attribute') return entry.name;
  return entry.type === 'JSXAttribute' ? jsxName(entry.name) : undefined;
}

export function valueOf(entry: Attribute): Code {
  if (entry.type === 'attribute') return entry.value;
  return entry.type === 'JSXAttribute' ? attributeCode(entry) : entry.argument;
}

/** Where the source has the attribute's name, if anywhere. */
export function spellingOf(entry: Attribute | undefined): number | undefined {
  if (entry?.type === 'attribute') return entry.spelledAt;
  return entry?.type === 'JSXAttribute' ? (entry.start ?? undefined) : undefined;
}

const isSpread = (entry: Attribute): entry is t.JSXSpreadAttribute => entry.type === 'JSXSpreadAttribute';

/** An element's attributes, which directives read and change by JSX's last-one-wins rule. */
export class Props {
  readonly #file: File;
  readonly #opening: t.JSXOpeningElement;
  readonly #shared = new Map<t.Node, Name>();
  readonly #declared = new Map<string, [Name, Code]>();
  readonly #moved = new Set<t.Node>();
  #entries: Attribute[];

  constructor(file: File, opening: t.JSXOpeningElement) {
    this.#file = file;
    this.#opening = opening;
    this.#entries = opening.attributes.filter((entry) => !file.directiveAttributes.has(entry));
  }

  /** The last attribute that the user wrote with this name. */
  written(name: string): t.JSXAttribute | undefined {
    return findAttribute(this.#opening, name);
  }

  /** The attribute that has this name now, whether written or generated. */
  find(name: string): Attribute | undefined {
    return this.#entries[this.#lastIndexOf(name)];
  }

  /** The spreads that may have the last word on a prop. */
  spreadsOver(name: string): t.JSXSpreadAttribute[] {
    return this.#entries.slice(this.#lastIndexOf(name) + 1).filter(isSpread);
  }

  /** Removes a prop's attribute, and returns the value that the element would have had, if any. */
  take(name: string): Code | undefined {
    const entry = this.find(name);
    const value = this.#behindSpreads(name, entry && valueOf(entry));
    this.remove(name);
    return value;
  }

  /** Removes a prop's attribute, and returns the value of that alone. */
  remove(name: string): Code | undefined {
    const entry = this.find(name);
    this.#entries = this.#entries.filter((other) => other !== entry);
    return entry && valueOf(entry);
  }

  /** The value that a prop has, which stays on the element. */
  peek(name: string): Code | undefined {
    const entry = this.find(name);
    const own = entry && valueOf(entry);
    return this.#behindSpreads(name, own && !isGenerated(own) ? this.share(own, name) : own);
  }

  #behindSpreads(name: string, own: Code | undefined): Code | undefined {
    const spreads = this.spreadsOver(name).map(({ argument }) => this.share(argument, 'props'));
    return spreads.length === 0
      ? own
      : call(this.#file.helper('mergeProps'), literal(name), js`[${spreads}]`, own);
  }

  /** Gives a prop a value made from the one that the element would have had. */
  update(name: string, origin: t.Node, change: (own: Code | undefined) => Code): void {
    const index = this.#lastIndexOf(name);
    const isFinal = index >= 0 && this.spreadsOver(name).length === 0;
    const following = isFinal ? this.#entries.length - 1 - index : 0;
    const spelledAt = spellingOf(this.#entries[index]);
    const entry = attribute(name, change(this.take(name)), origin, spelledAt);
    this.#entries.splice(this.#entries.length - following, 0, entry);
  }

  /** Adds an attribute after all others; with no name, a spread. */
  add(name: string | undefined, value: Code, origin: t.Node, spelledAt?: number): void {
    this.#entries.push(attribute(name, value, origin, spelledAt));
  }

  addFirst(name: string, value: Code, origin: t.Node): void {
    this.#entries.unshift(attribute(name, value, origin));
  }

  /** Passes the value of each written spread through `change`. */
  mapSpreads(change: (spread: Code) => Code): void {
    this.#entries = this.#entries.map((entry) =>
      isSpread(entry) ? attribute(undefined, change(this.share(entry.argument, 'props')), entry) : entry,
    );
  }

  /** Code for an expression of the user's that may be used many times, though it is evaluated once. */
  share(expression: t.Node, hint: string): Code {
    return isRepeatable(expression) ? expression : this.#hoist(expression, hint);
  }

  /** As `share`, but an expression that only reads is repeated, which keeps the output plain. */
  shareEffects(expression: t.Node, hint: string): Code {
    return hasEffect(expression) ? this.#hoist(expression, hint) : expression;
  }

  /** As `share`, for a part of an expression. The expression then reads the shared value too. */
  sharePart(part: Path, hint: string): Code {
    const name = this.#hoist(part.node, hint);
    if (!this.#moved.has(part.node)) this.#file.edits.push({ path: part, code: name });
    this.#moved.add(part.node);
    return name;
  }

  /** Names a generated value for the whole element. `create` is asked once for each hint. */
  declare(hint: string, create: () => Code): Name {
    if (!this.#declared.has(hint)) this.#declared.set(hint, [this.#file.names.local(hint), create()]);
    return this.#declared.get(hint)?.[0] as Name;
  }

  /** Hands the final attributes to `build`, inside the scope of the shared values. */
  finish(build: (attributes: Attribute[]) => Code): Code {
    const declared = [...this.#declared.values()];
    const create = (attributes: Attribute[]): Code =>
      bind(
        declared.map(([name]) => name),
        declared.map(([, value]) => value),
        build(attributes),
      );
    if (this.#shared.size === 0) return create(this.#entries);
    this.#hoistEarlierEffects();
    const attributes = this.#entries.map((entry) => {
      if (entry.type === 'attribute') return entry;
      const shared = this.#shared.get(valueOf(entry) as t.Node);
      return shared ? attribute(nameOf(entry), shared, entry, spellingOf(entry)) : entry;
    });
    const shared = [...this.#shared].sort(([a], [b]) => (a.start ?? 0) - (b.start ?? 0));
    const names = shared.map(([, name]) => name);
    const values = shared.map(([value]) => (this.#moved.has(value) ? original(value) : value));
    return bind(names, values, create(attributes));
  }

  /**
   * A shared value is evaluated ahead of the element. In `<a id={next()} {...getProps()} />`, that would make
   * `getProps()` run before `next()`. So earlier attributes with calls are moved ahead as well.
   * One such as `{ top: f() }` stays, as TypeScript types it by the prop that it is given to.
   */
  #hoistEarlierEffects(): void {
    const last = Math.max(...[...this.#shared.keys()].map((node) => node.start ?? 0));
    for (const entry of this.#entries) {
      if (entry.type === 'attribute' || (entry.start ?? 0) >= last) continue;
      const value = isSpread(entry) ? entry.argument : writtenValue(entry);
      if (value && !needsContextualType(value) && hasEffect(value))
        this.#hoist(value, isSpread(entry) ? 'props' : 'prop');
    }
  }

  #hoist(expression: t.Node, hint: string): Name {
    let name = this.#shared.get(expression);
    if (!name) this.#shared.set(expression, (name = this.#file.names.local(hint, this.#shared.size)));
    return name;
  }

  #lastIndexOf(name: string): number {
    return this.#entries.findLastIndex((entry) => nameOf(entry) === name);
  }
}
