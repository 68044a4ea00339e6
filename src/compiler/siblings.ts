import type * as t from '@babel/types';
import { childPath, type Path } from './ast.ts';
import { type Code, commented } from './code.ts';
import { Element } from './element.ts';
import type { File } from './file.ts';
import { commentOf, isBlank } from './jsx.ts';

type Parent = Path<t.JSXElement | t.JSXFragment>;

/** A cursor over an element's children, from which a directive takes the siblings that continue it. */
export class Siblings {
  readonly #file: File;
  readonly #parent: Parent;
  #index = 0;

  constructor(file: File, parent: Parent) {
    this.#file = file;
    this.#parent = parent;
  }

  /** Lowers all the children. */
  lower(): Code[] {
    const lowered: Code[] = [];
    const { children } = this.#parent.node;
    for (let child = children[0]; child; child = children[this.#index]) {
      const element = this.#elementAt(this.#index++);
      lowered.push(element ? element.lower() : child);
    }
    return lowered;
  }

  /** Takes the next sibling, past whitespace and comments, if it has one of these directives. */
  take(...directives: string[]): Continuation | undefined {
    const { children } = this.#parent.node;
    const index = this.#skipBlanks(this.#index, 1);
    const element = this.#elementAt(index);
    const use = element?.uses.find(({ directive }) => directives.includes(directive.name));
    if (!element || !use) return undefined;
    const comments = children.slice(this.#index, index).flatMap((child) => commentOf(child) ?? []);
    this.#index = index + 1;
    return { element, use, lower: () => commented(comments, element.lowerInside(use)) };
  }

  /** The sibling before `element`, past whitespace and comments, if it has directives. */
  before(element: Element): Element | undefined {
    return this.#elementAt(this.#skipBlanks(element.path.index - 1, -1));
  }

  #skipBlanks(from: number, direction: 1 | -1): number {
    const { children } = this.#parent.node;
    let index = from;
    for (let child = children[index]; child && isBlank(child); child = children[index]) index += direction;
    return index;
  }

  #elementAt(index: number): Element | undefined {
    const child = this.#parent.node.children[index];
    if (child?.type !== 'JSXElement' || !this.#file.uses.has(child)) return undefined;
    return new Element(this.#file, childPath(this.#parent, child, 'children', index), this);
  }
}

/** A sibling that continues a chain or a loop. */
export interface Continuation {
  element: Element;
  use: Element['uses'][number];
  /** Lowers what is inside the continuing directive. */
  lower(): Code;
}
