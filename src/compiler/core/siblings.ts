import type * as t from '@babel/types';
import { commentOf, isBlank } from '../../syntax/jsx.ts';
import { type Code, commented, REMOVED } from './code.ts';
import type { Element } from './element.ts';
import { type DirectiveUse, isDirectiveUse } from './feature.ts';
import type { File } from './file.ts';

/** A sibling that continues a chain or a loop. */
export interface Continuation {
  element: Element;
  use: DirectiveUse;
  /** Lowers what is inside the continuing directive. */
  lower(): Code;
}

/** A cursor over an element's children, from which a directive takes the siblings that continue it. */
export class Siblings {
  /** Absent under `<>`. */
  readonly parent: Element | undefined;
  readonly #file: File;
  readonly #node: t.JSXElement | t.JSXFragment;
  #index = 0;
  /** The element whose lowering is under way. */
  #first: Element | undefined;

  constructor(file: File, node: t.JSXElement | t.JSXFragment, parent: Element | undefined) {
    this.#file = file;
    this.#node = node;
    this.parent = parent;
  }

  /** Lowers all the children. */
  lower(): Code[] {
    const lowered: Code[] = [];
    const { children } = this.#node;
    for (let child = children[0]; child; child = children[this.#index]) {
      this.#first = this.#elementAt(this.#index++);
      lowered.push(this.#first ? this.#first.lower() : child);
    }
    if (!lowered.includes(REMOVED)) return lowered;
    // The space between children that became props must not become the `children` prop.
    const rest = lowered.filter((child) => child !== REMOVED);
    return rest.every(isBlank) ? rest.filter(commentOf) : rest;
  }

  /** Takes the next sibling, past whitespace and comments, if it has one of these directives. */
  take(...directives: string[]): Continuation | undefined {
    const index = this.#skipBlanks(this.#index, 1);
    const element = this.#elementAt(index);
    const use = element?.uses.filter(isDirectiveUse).find(({ feature }) => directives.includes(feature.name));
    if (!element || !use || !this.#first) return undefined;
    for (const feature of new Set([...this.#first.uses, ...element.uses].map((each) => each.feature))) {
      feature.checkContinuation?.(this.#first, element, use);
    }
    const comments = this.#node.children.slice(this.#index, index).flatMap((child) => commentOf(child) ?? []);
    this.#index = index + 1;
    return { element, use, lower: () => commented(comments, element.lowerInside(use)) };
  }

  /** The sibling before `element`, past whitespace and comments, if it has directives. */
  before(element: Element): Element | undefined {
    return this.#elementAt(this.#skipBlanks(element.path.index - 1, -1));
  }

  #skipBlanks(from: number, direction: 1 | -1): number {
    const { children } = this.#node;
    let index = from;
    for (let child = children[index]; child && isBlank(child); child = children[index]) index += direction;
    return index;
  }

  #elementAt(index: number): Element | undefined {
    const child = this.#node.children[index];
    const element = child && this.#file.elements.get(child);
    if (!element || element.uses.some((use) => use.feature.isPartOfParent?.(use, element))) return undefined;
    element.siblings = this;
    return element;
  }
}
