/** The contract between a directive's file and the rest of the compiler. */
import type * as t from '@babel/types';
import type { Path } from './ast.ts';
import type { Code } from './code.ts';
import type { Element } from './element.ts';

export interface Directive {
  /** The name after the prefix, and other spellings of it. */
  name: string;
  aliases?: string[];
  /** One line for editors. */
  help: string;
  /** A right use, without the prefix. Diagnostics show it. */
  example: string;
  value: 'required' | 'optional' | 'none';
  takesString?: boolean;
  /** Whether a value that was written in quotes means the same in braces. By default any does. */
  isEvident?(use: Use & { value: t.Expression }): boolean;
  argument?: 'required' | 'optional';
  /** The arguments for editors to offer. */
  arguments?: readonly string[];
  /** The modifiers for editors to offer. Absent if it takes none; `lower` checks them. */
  modifiers?(argument: string | undefined): readonly string[];
  /** Two uses on one element with the same result are a repeat. By default only one use is allowed. */
  identity?(use: Use): string;
  /** Directives of one group exclude each other. */
  group?: string;
  /** It changes the element's props, so it makes no sense on a fragment or a tag. */
  setsProps?: boolean;
  /** The names it declares for the directives inside it, the other attributes and the children. */
  declares?(use: Use): Declaration[];
  /** Returns the element's code. `inner` lowers the directives inside this one and then the element. */
  lower(use: Use, element: Element, inner: () => Code): Code;
  /** Hears of each element that continues the chain or loop of `first`, if either has this directive. */
  checkContinuation?(first: Element, next: Element, continuing: Use): void;
}

/** One directive attribute on one element. */
export interface Use {
  directive: Directive;
  /** The attribute's name as written. */
  name: string;
  argument: string | undefined;
  modifiers: string[];
  /** Absent if none was written, or if the one written was reported as wrong. */
  value: t.Expression | undefined;
  attribute: t.JSXAttribute;
  /** The attribute's path, from which the names in its value are resolved. */
  path: Path<t.JSXAttribute>;
}

export interface Declaration {
  pattern: t.Node;
  /** The expression that the pattern destructures or, with `isItem`, takes an item of. */
  init?: t.Node;
  isItem?: boolean;
}
